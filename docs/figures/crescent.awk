# The crescent of docs/proof.md, to scale, as SVG. Lengths are in radii from x, with y at (l, 0).
# Set l and s with -v.

function at(u, v) { return sprintf("%.2f %.2f", left + unit * u, middle - unit * v) }
function arc(radius, large, clockwise, u, v) {
    return sprintf("A%.2f %.2f 0 %d %d %s", unit * radius, unit * radius, large, clockwise, at(u, v))
}
function path(shape, style) { printf "<path d=\"%s\" %s/>\n", shape, style }
function circle(u, v, radius, style) {
    printf "<circle transform=\"translate(%s)\" r=\"%.2f\" %s/>\n", at(u, v), unit * radius, style
}
function label(u, v, text) { printf "<text transform=\"translate(%s)\">%s</text>\n", at(u, v - 0.07), text }
function italic(text) { return "<tspan font-style=\"italic\">" text "</tspan>" }
BEGIN {
    unit = 80; left = 180; middle = 180
    tip = sqrt(4 - l * l / 4)            # the two zones meet at (l/2, +-tip)
    x0 = (l * l + s * s - 4) / (2 * l)   # the circle of radius s meets B(x) at (l - x0, +-h)
    h = sqrt(s * s - x0 * x0)
    theta = atan2(h, x0)

    print "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"570\" height=\"360\" viewBox=\"0 0 570 360\" role=\"img\">"
    print "<title>The crescent B(y) \\ B(x), and its part within s of y</title>"
    print "<rect width=\"570\" height=\"360\" fill=\"#fff\"/>"
    path("M" at(l / 2, tip) arc(2, 1, 1, l / 2, -tip) arc(2, 0, 0, l / 2, tip), "fill=\"#dcecf5\"")
    path("M" at(l - x0, h) arc(s, 1, 1, l - x0, -h) arc(2, 0, 0, l - x0, h), "fill=\"#a5cee6\"")
    print "<g fill=\"none\" stroke=\"#222\" stroke-width=\"1.3\">"
    circle(0, 0, 2, "")
    circle(l, 0, 2, "")
    path("M" at(l - x0, h) arc(s, 0, 0, l - x0, -h), "stroke=\"#0072b2\" stroke-dasharray=\"4 4\"")
    path("M" at(l - x0, h) arc(s, 1, 1, l - x0, -h), "stroke=\"#0072b2\" stroke-width=\"2.2\"")
    path("M" at(0, 0) "L" at(l, 0) "L" at(l - x0, h), "")
    path("M" at(0, 0) "L" at(l - x0, h), "stroke=\"#777\"")
    path("M" at(l - 0.36, 0) arc(0.36, 0, 1, l - 0.36 * cos(theta), 0.36 * sin(theta)), "stroke=\"#d55e00\" stroke-width=\"2\"")
    print "</g>"
    circle(0, 0, 0.045, "")
    circle(l, 0, 0.045, "")
    circle(l - x0, h, 0.04, "")
    print "<g font-family=\"serif\" font-size=\"19\" text-anchor=\"middle\">"
    label(0.02, -0.22, italic("x"))
    label(l, -0.22, italic("y"))
    label(l / 2, -0.2, "ℓ")
    label(l - x0 / 2 - 0.17, h / 2, italic("s"))
    label((l - x0) / 2 + 0.13, h / 2 - 0.12, "2")
    label(l - 0.54 * cos(theta / 2), 0.54 * sin(theta / 2), italic("θ"))
    label(-1.75, 1.7, italic("B") "(" italic("x") ")")
    label(l + 1.75, 1.7, italic("B") "(" italic("y") ")")
    label(l + 0.87, 0, italic("M") "(" italic("s") ", ℓ)")
    label(l + 2.25, -1.62, "crescent")
    print "</g>"
    path("M" at(l + 1.85, -1.42) "L" at(l + 1.5, -0.95), "stroke=\"#222\"")
    print "</svg>"
}
