# Proved densities in the plane on a line, beside a sample, as SVG. The input is a contraction, a gap
# and an overlap certificate, and then the CSV of a sample whose density is set as sample_density.

BEGIN {
    WIDTH = 820; HEIGHT = 290
    LOWEST = 0.1; HIGHEST = 0.29; LEFT = 22; RIGHT = 548; AXIS = 156  # the line
    BOX_LEFT = 574; BOX_TOP = 18; BOX = 228                           # the sample
    TORUS = 1000                                                      # its side, in its own units
    ROW = 18
    INK = "#222"; GREY = "#595959"; BLUE = "#0072b2"; GREEN = "#007a59"; RED = "#b84f00"
}

$1 == "claim" { claim = $2 }
$1 == "density" { proved[claim] = $2 }
/^[0-9][^ ]*,/ {
    split($0, centre, ",")
    disks++
    x[disks] = TORUS * centre[1]
    y[disks] = TORUS * (1 - centre[2])
}

function place(density) {
    return LEFT + (RIGHT - LEFT) * (density - LOWEST) / (HIGHEST - LOWEST)
}

function text(across, down, words, style) {
    printf "<text x=\"%.0f\" y=\"%.0f\"%s>%s</text>\n", across, down, style, words
}

# A bold figure, and under it the lines of `notes`, which are parted by bars.
function label(across, top, figure, notes, colour,    lines, count, i) {
    text(across, top, figure, " font-size=\"16\" font-weight=\"bold\" fill=\"" colour "\"")
    count = split(notes, lines, "|")
    for (i = 1; i <= count; i++)
        text(across, top + 2 + i * ROW, lines[i], "")
}

function stroke(shape, colour, width) {
    printf "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"/>\n", shape, colour, width
}

# Above the line. The stretch from `from` is what this claim adds to the one before.
function our_bound(claim, from, notes, colour,    at) {
    at = place(proved[claim])
    stroke(sprintf("M%.1f %d H%.1f", place(from), AXIS - 5, at), colour, 8)
    stroke(sprintf("M%.1f %d v-36", at, AXIS), colour, 1.5)
    label(at, AXIS - 103, proved[claim], claim "|" notes, colour)
}

# Below the line. The label stands `shift` to the right of its mark.
function landmark(density, figure, notes, shift) {
    stroke(sprintf("M%.1f %d v16 l%d 14", place(density), AXIS, shift), GREY, 1.5)
    label(place(density) + shift, AXIS + 49, figure, notes, GREY)
}

function draw_line() {
    our_bound("contraction", LOWEST, "single-disk chain|O(n log n) steps", BLUE)
    our_bound("gap", proved["contraction"], "single-disk chain|O(n²) steps", GREEN)
    our_bound("overlap", proved["gap"], "birth–death chain|O(n²) steps", RED)
    landmark(1 / 8, "1/8", "Kannan, Mahoney|and Montenegro", -12)
    landmark(0.154483, "0.154483", "Hayes and|Moore", 26)
    landmark(1 / 4, "1/4", "what Hayes and Moore|hoped to pass", 0)
    stroke(sprintf("M%d %d H%d m-8 -4 l8 4 l-8 4", LEFT, AXIS, RIGHT), INK, 1.5)
    text(LEFT, AXIS + 19, LOWEST, " text-anchor=\"start\"")
    text(RIGHT, AXIS + 22, "density", " text-anchor=\"end\"")
}

function reaches_in(coordinate, radius) {
    return coordinate > -radius && coordinate < TORUS + radius
}

# Each disk with its periodic images, which the inner <svg> clips.
function draw_sample(    radius, i, across, down) {
    radius = TORUS * sqrt(sample_density / (disks * atan2(0, -1)))
    printf "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" fill=\"%s\">\n",
        BOX_LEFT, BOX_TOP, BOX, BOX, TORUS, TORUS, RED
    for (i = 1; i <= disks; i++)
        for (across = x[i] - TORUS; across < 2 * TORUS; across += TORUS)
            for (down = y[i] - TORUS; down < 2 * TORUS; down += TORUS)
                if (reaches_in(across, radius) && reaches_in(down, radius))
                    printf "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>\n", across, down, radius
    print "</svg>"
    stroke(sprintf("M%d %d h%d v%d h-%d z", BOX_LEFT, BOX_TOP, BOX, BOX, BOX), INK, 1)
    text(BOX_LEFT + BOX / 2, BOX_TOP + BOX + 24, disks " disks sampled at density " sample_density, "")
}

# The white card keeps the figure legible on a dark page.
END {
    if (!(proved["contraction"] && proved["gap"] && proved["overlap"] && disks)) {
        print "densities.awk needs all three claims and a sample" >"/dev/stderr"
        exit 1
    }
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\"",
        WIDTH, HEIGHT, WIDTH, HEIGHT
    printf " role=\"img\" font-family=\"sans-serif\" font-size=\"13.5\" text-anchor=\"middle\" fill=\"%s\">\n", INK
    print "<title>Densities up to which hard disks can be sampled, and a sample</title>"
    printf "<rect width=\"%d\" height=\"%d\" rx=\"8\" fill=\"#fff\"/>\n", WIDTH, HEIGHT
    draw_line()
    draw_sample()
    print "</svg>"
}
