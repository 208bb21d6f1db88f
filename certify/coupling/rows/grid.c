#include "certify/coupling/rows/grid.h"

#include "certify/common/claim.h"

/* The ramp adds about its width to the closing row, far less than any grid's own error. */
enum { RAMP_EXPONENT = -12, NODE_PLACES = 6 };

/* Follows the first `count` nodes, all below 2, with those that end a linear shape. */
static void finish_linear(certificate *cert, slong count)
{
    const int minorant = cert->claim->refutes;
    certificate_resize(cert, count + (minorant ? 1 : 3));
    fmpq *next = cert->lengths + count;
    if (!minorant) {
        number_power_of_ten(next, RAMP_EXPONENT);
        fmpq_neg(next, next);
        fmpq_add_si(next, next, 2);
        fmpq_set_si(next + 2, 4, 1);
        next++;
    }
    fmpq_set_si(next, 2, 1);
}

void grid_lay_equal(certificate *cert, slong cells)
{
    const int step = cert->shape == SHAPE_STEP;
    certificate_resize(cert, step ? cells : (cells + 1) / 2);
    for (slong i = 0; i < cert->count; i++)
        fmpq_set_si(cert->lengths + i, 4 * (i + step), (ulong)cells);
    if (!step)
        finish_linear(cert, cert->count);
}

void grid_lay_graded(certificate *cert, slong n)
{
    certificate_resize(cert, 3 * n);
    for (slong i = 0; i < 3 * n; i++) {
        fmpq_set_si(cert->lengths + i, i < n ? 2 * i : i + n, 2 * (ulong)n);
        number_round_places(cert->lengths + i, cert->lengths + i, NODE_PLACES, ROUND_DOWN);
    }
    finish_linear(cert, 3 * n);
}

void grid_free_part(certificate *part, const certificate *cert)
{
    slong count = 1;
    while (fmpq_cmp_si(cert->lengths + count - 1, 2) < 0)
        count++;
    certificate_copy(part, cert);
    if (cert->shape == SHAPE_STEP && count < cert->count)
        fmpq_set_si(part->lengths + count++, 4, 1);
    certificate_resize(part, count);
}

void grid_spread(certificate *cert, const certificate *part)
{
    for (slong i = 0; i < cert->count; i++)
        fmpq_set(cert->values + i, part->values + FLINT_MIN(i, part->count - 1));
}

void grid_merge_equal_values(certificate *merged, const certificate *cert)
{
    slong count = 0;
    certificate_copy(merged, cert);
    for (slong i = 0; i < cert->count; i++)
        if (i == cert->count - 1 || !fmpq_equal(cert->values + i, cert->values + i + 1)) {
            fmpq_set(merged->lengths + count, cert->lengths + i);
            fmpq_set(merged->values + count++, cert->values + i);
        }
    certificate_resize(merged, count);
}

slong grid_first_reaching(const certificate *cert, const fmpq_t length)
{
    fmpq_t gap;
    fmpq_init(gap);
    fmpq_neg(gap, length);
    fmpq_add_si(gap, gap, 2);
    slong low = 0, high = cert->count;
    while (low < high) {
        const slong middle = (low + high) / 2;
        if (fmpq_cmp(cert->lengths + middle, gap) > 0)
            high = middle;
        else
            low = middle + 1;
    }
    fmpq_clear(gap);
    return low;
}

void grid_rise(fmpq_t rise, const certificate *cert, slong i)
{
    if (i == 0)
        fmpq_set(rise, cert->values);
    else
        fmpq_sub(rise, cert->values + i, cert->values + i - 1);
}
