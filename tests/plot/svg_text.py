"""Prints the texts that an SVG file shows, one to a line, as an XML parser reads them."""

import sys
from xml.etree import ElementTree

for element in ElementTree.parse(sys.argv[1]).iter("{http://www.w3.org/2000/svg}text"):
    sys.stdout.buffer.write("".join(element.itertext()).encode() + b"\n")
