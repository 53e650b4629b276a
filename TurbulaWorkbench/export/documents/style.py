"""What the report and the manual look like, on the screen and in print."""

PAGE_STYLE = """
body { font: 14px/1.4 sans-serif; color: #202428; background: #fff; max-width: 1000px;
  margin: 2em auto; padding: 0 1em }
h1 { margin-bottom: .2em; overflow-wrap: anywhere } h2 { margin-top: 1.6em; break-after: avoid }
table { border-collapse: collapse; width: 100% } tr, svg, img, figure { break-inside: avoid }
th, td { text-align: left; vertical-align: top; padding: .2em .8em .2em 0;
  border-bottom: 1px solid #d8dce0 }
@page { margin: 15mm }
@media print { body { font-size: 11px; margin: 0 } }
"""
