// The style of the PDF report. `tones` and `looks` are defined above this text, and the report follows it.

#let ink(tone) = if tone == none { rgb("16191d") } else { rgb(tones.at(tone).at(0)) }
#let tint(tone) = if tone == none or tones.at(tone).at(1) == none { none } else { rgb(tones.at(tone).at(1)) }
#let rule = 0.4pt + rgb("c3c8cf")

#let report(title, lang, body) = {
  set document(title: title, date: none)
  set page(paper: "a4", margin: (left: 20mm, right: 12mm, top: 14mm, bottom: 18mm))
  set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, lang: lang, fill: ink(none))
  set text(top-edge: 0.8em, bottom-edge: -0.2em)
  set par(leading: 0.2em)
  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"), top-edge: "bounds", bottom-edge: "bounds")
  show heading: set block(above: 12pt, below: 5pt)
  show heading.where(level: 1): set text(size: 14pt)
  show heading.where(level: 2): set text(size: 11pt)
  show outline.entry: set block(above: 5pt)
  // A word too long for a column may break anywhere.
  show regex("\\S{25,}"): word => word.text.clusters().map(box).join()
  body
}

#let part(footer, blocks) = page(
  footer: if footer != none {
    context text(8.5pt, fill: ink("muted"), [#footer #h(1fr) #counter(page).display("1 / 1", both: true)])
  },
  blocks.join(),
)

#let span(words, tone, bold, target) = {
  set text(fill: ink(tone)) if tone != none
  set text(weight: "bold") if bold
  if target == none { words } else { link(label(target), words) }
}

#let para(name, parts) = {
  let look = looks.at(name)
  set text(size: look.size * 1pt, fill: ink(look.tone), weight: if look.bold { "bold" } else { "regular" })
  set align(if look.centred { center } else { left })
  let fill = tint(look.tone)
  if look.above > 20 { v(look.above * 1pt) }
  block(
    width: 100%, above: calc.min(look.above, 20) * 1pt + 1pt, below: look.below * 1pt + 1pt, sticky: look.stays_with_next,
    fill: fill, inset: if fill == none { 0pt } else { 4pt }, parts.map(part => [#part]).join(),
  )
}

// Shrunk if need be: nothing may run off the page.
#let fitted(body, room) = {
  let width = measure(body).width
  if width > room { box(scale(room / width * 100%, reflow: true, body)) } else { body }
}

#let formula(lines) = lines.map(box).join(" ")

#let equation(lines) = block(above: 4pt, below: 4pt, layout(room => {
  stack(spacing: 0.6em, ..lines.map(line => fitted(box(line), room.width)))
}))

#let head(words, anchor, aside) = if anchor == none {
  heading(level: 2, outlined: false, bookmarked: true, words + text(8.5pt, weight: "regular", fill: ink("muted"), "  " + aside))
} else [#heading(level: 1, words)#label(anchor)]

// A row is kept on one page unless it is too long for that.
#let cell(tone, whole, blocks) = table.cell(fill: tint(tone), breakable: not whole, blocks.join())

#let grid-of(widths, boxed, header, cells) = block(above: 4pt, below: if boxed { 4pt } else { 8pt }, table(
  columns: if boxed { (auto,) * widths.len() } else { widths.map(width => width * 1fr) },
  stroke: if boxed { rule } else { (x: none, top: none, bottom: rule) },
  inset: if boxed { (x: 5pt, y: 2pt) } else { 3pt },
  ..if header.len() > 0 { (table.header(..header, table.hline(stroke: 0.6pt)),) },
  ..cells,
))

#let picture(svg, title) = block(above: 8pt, below: 2pt, width: 100%, sticky: true, layout(room => {
  align(center, fitted(image(bytes(svg), format: "svg", alt: title), room.width))
}))

#let contents() = outline(title: none, depth: 1)
