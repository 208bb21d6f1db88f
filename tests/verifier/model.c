#include "tests/verifier/model.h"

#include <math.h>

/* The integral of sin^n from 0 to a. */
static double J(int n, double a)
{
    double value = n % 2 == 0 ? a : 1 - cos(a);
    for (int i = 2 + n % 2; i <= n; i += 2)
        value = ((i - 1) * value - cos(a) * pow(sin(a), i - 1)) / i;
    return value;
}

double model_volume(int dimension, double s, double l)
{
    s = fmin(s, 2);
    if (s <= 2 - l)
        return 0;
    if (s <= l - 2)
        return pow(s / 2, dimension);
    const double x0 = (l * l + s * s - 4) / (2 * l), h = sqrt(fmax(0, s * s - x0 * x0));
    return (pow(s / 2, dimension) * J(dimension, atan2(h, -x0)) - J(dimension, atan2(h, l - x0))) /
           J(dimension, M_PI);
}

static double slope(int dimension, double s, double l)
{
    s = fmin(s, 2);
    const double x0 = s == 2 ? l / 2 : (l * l + s * s - 4) / (2 * l);
    return pow(fmax(0, s * s - x0 * x0) / 4, (dimension - 1) / 2.0) / (2 * J(dimension, M_PI));
}

double model_row(const model *m, int i)
{
    double margin = m->k * m->d[i] - model_volume(m->dimension, 2, m->l[i]);
    for (int j = 1; j <= i; j++)
        margin += (m->d[j] - m->d[j - 1]) * model_volume(m->dimension, m->l[j - 1], m->l[i]);
    return margin;
}

double model_column(const model *m, int j)
{
    double margin = 0;
    for (int i = 1; i <= m->cells; i++) {
        margin += m->d[i] * model_volume(m->dimension, 2, m->l[i]);
        if (i >= j)
            margin -= m->d[i] * (m->k + model_volume(m->dimension, m->l[j - 1], m->l[i]));
    }
    return margin;
}

double model_integral(const model *m)
{
    const int D = m->dimension;
    double total = 0;
    for (int j = 1; j <= m->cells && m->l[j - 1] < 2; j++) {
        const double p = m->l[j - 1] / 2, q = fmin(m->l[j], 2) / 2;
        const double rate = 2 * (m->d[j] - m->d[j - 1]) / (m->l[j] - m->l[j - 1]);
        total += (m->d[j - 1] - rate * p) * (pow(q, D) - pow(p, D)) +
                 rate * D / (D + 1) * (pow(q, D + 1) - pow(p, D + 1));
    }
    return total;
}

typedef struct {
    double mid_M, mid_mu, trapezoid_M, trapezoid_mu, defect;
} sums;

static double mu(int D, double s, double a, double b)
{
    return fmin(slope(D, s, a), slope(D, s, b));
}

static void add_part(sums *to, int D, double p, double q, double rise, double a, double b)
{
    to->mid_M += rise * model_volume(D, (p + q) / 2, a);
    to->mid_mu += rise * mu(D, (p + q) / 2, a, b);
    to->trapezoid_M += rise * (model_volume(D, p, b) + model_volume(D, q, b)) / 2;
    to->trapezoid_mu += rise * (mu(D, p, a, b) + mu(D, q, a, b)) / 2;
    if (b > 2 && p < 2)
        to->defect = fmax(to->defect, D / 8.0 * rise * (q - p));
}

model_bounds model_piece(const model *m, int cell, int depth, int index)
{
    const int D = m->dimension;
    const double width = ldexp(m->l[cell] - m->l[cell - 1], -depth);
    const double rise = ldexp(m->d[cell] - m->d[cell - 1], -depth);
    const double a = m->l[cell - 1] + index * width, b = a + width;
    const double d_a = m->d[cell - 1] + index * rise, d_b = d_a + rise;

    sums below = {0, 0, 0, 0, 0};
    for (int j = 1; j <= cell; j++) {
        const double start = m->l[j - 1], length = fmin(m->l[j], a) - start;
        const double gradient = (m->d[j] - m->d[j - 1]) / (m->l[j] - start);
        const int parts = (int)fmin(ldexp(1, depth), ceil(length / width));
        for (int i = 0; i < parts; i++)
            add_part(&below, D, start + length * i / parts, start + length * (i + 1) / parts,
                     gradient * length / parts, a, b);
    }
    sums all = below;
    add_part(&all, D, a, b, rise, a, b);

    const double A_a = model_volume(D, 2, a), A_b = model_volume(D, 2, b);
    model_bounds out;
    out.left = m->k * d_a + below.mid_M - A_a - below.defect;
    out.right =
        out.left + rise * (m->k + model_volume(D, a, a)) + width * (below.mid_mu - slope(D, 2, a));
    out.upper = m->k * d_b + all.trapezoid_M + all.defect - A_b;
    out.first = A_a - m->k * d_a - below.trapezoid_M + width * below.trapezoid_mu;
    out.second = A_b - m->k * d_b - below.trapezoid_M - rise * model_volume(D, b, b);
    return out;
}
