format: 1
tables:
  34*:
    title: {ru: 34*, en: 34*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 34*
  38*:
    title: {ru: 38*, en: 38*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 38*
  '56':
    title: {ru: '56', en: '56'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: '56'
  56-wires:
    title: {ru: 56-wires, en: 56-wires}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 56-wires
  8*:
    title: {ru: 8*, en: 8*}
    evidence: recalled
    source: {ru: '-', en: '-'}
  '30':
    title: {ru: '30', en: '30'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  '77':
    title: {ru: '77', en: '77'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  78*:
    title: {ru: 78*, en: 78*}
    evidence: recalled
    source: {ru: '-', en: '-'}
  1*:
    title: {ru: 1*, en: 1*}
    evidence: recalled
    source: {ru: '-', en: '-'}
  6*:
    title: {ru: 6*, en: 6*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 6*
  51*:
    title: {ru: 51*, en: 51*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 51*
  '63':
    title: {ru: '63', en: '63'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  regions:
    title: {ru: regions, en: regions}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: regions
  32*:
    title: {ru: 32*, en: 32*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 32*
  '33':
    title: {ru: '33', en: '33'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  83*:
    title: {ru: 83*, en: 83*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 83*
  '84':
    title: {ru: '84', en: '84'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: '84'
  '3':
    title: {ru: '3', en: '3'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  35*:
    title: {ru: 35*, en: 35*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 35*
  35*-close:
    title: {ru: 35*-close, en: 35*-close}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 35*-close
  36*:
    title: {ru: 36*, en: 36*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 36*
  36*-safety:
    title: {ru: 36*-safety, en: 36*-safety}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 36*-safety
  '39':
    title: {ru: '39', en: '39'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  58*:
    title: {ru: 58*, en: 58*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 58*
  59*:
    title: {ru: 59*, en: 59*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 59*
  61*:
    title: {ru: 61*, en: 61*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 61*
  62*:
    title: {ru: 62*, en: 62*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 62*
  '7':
    title: {ru: '7', en: '7'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  '10':
    title: {ru: '10', en: '10'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  10-unequal:
    title: {ru: 10-unequal, en: 10-unequal}
    evidence: recalled
    source: {ru: '-', en: '-'}
  '11':
    title: {ru: '11', en: '11'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  19*:
    title: {ru: 19*, en: 19*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 19*
  20*:
    title: {ru: 20*, en: 20*}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 20*
  '21':
    title: {ru: '21', en: '21'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: '21'
  '22':
    title: {ru: '22', en: '22'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  '23':
    title: {ru: '23', en: '23'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: '23'
  '24':
    title: {ru: '24', en: '24'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: '24'
  '25':
    title: {ru: '25', en: '25'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: '25'
  27*:
    title: {ru: 27*, en: 27*}
    evidence: recalled
    source: {ru: '-', en: '-'}
  29*:
    title: {ru: 29*, en: 29*}
    evidence: recalled
    source: {ru: '-', en: '-'}
  29*-channels:
    title: {ru: 29*-channels, en: 29*-channels}
    evidence: recalled
    source: {ru: '-', en: '-'}
  '66':
    title: {ru: '66', en: '66'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: '66'
  71,а:
    title: {ru: '71,а', en: '71,а'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: 71,а
  '72':
    title: {ru: '72', en: '72'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  '73':
    title: {ru: '73', en: '73'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  '74':
    title: {ru: '74', en: '74'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: '74'
  '75':
    title: {ru: '75', en: '75'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: '75'
  '79':
    title: {ru: '79', en: '79'}
    evidence: recalled
    source: {ru: '-', en: '-'}
  '80':
    title: {ru: '80', en: '80'}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: '80'
  deflections:
    title: {ru: deflections, en: deflections}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: deflections
  deflections-floors:
    title: {ru: deflections-floors, en: deflections-floors}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: deflections-floors
  deflections-low:
    title: {ru: deflections-low, en: deflections-low}
    evidence: recalled
    source: {ru: '-', en: '-'}
    like: deflections-low
