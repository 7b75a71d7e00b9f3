"""One tree for each formula: parsed, checked for dimensions, computed and laid out for print."""
