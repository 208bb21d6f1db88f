#include "certificates/format/certificate.h"

void certificate_init(certificate *cert)
{
    *cert = (certificate){.shape = SHAPE_STEP, .dimension = 2};
    fmpq_init(cert->density);
    fmpq_init(cert->rate);
    for (int i = 0; i < CERTIFICATE_MOST_CONSTANTS; i++)
        fmpq_init(cert->constants + i);
}

void certificate_clear(certificate *cert)
{
    certificate_resize(cert, 0);
    flint_free(cert->lengths);
    flint_free(cert->values);
    fmpq_clear(cert->density);
    fmpq_clear(cert->rate);
    for (int i = 0; i < CERTIFICATE_MOST_CONSTANTS; i++)
        fmpq_clear(cert->constants + i);
}

static fmpq *resized(fmpq *numbers, slong old_count, slong count)
{
    for (slong i = count; i < old_count; i++)
        fmpq_clear(numbers + i);
    numbers = flint_realloc(numbers, (size_t)(count + 1) * sizeof *numbers);
    for (slong i = old_count; i < count; i++)
        fmpq_init(numbers + i);
    return numbers;
}

void certificate_resize(certificate *cert, slong count)
{
    cert->lengths = resized(cert->lengths, cert->count, count);
    cert->values = resized(cert->values, cert->count, count);
    cert->count = count;
}

void certificate_copy(certificate *copy, const certificate *cert)
{
    copy->claim = cert->claim;
    copy->shape = cert->shape;
    copy->dimension = cert->dimension;
    fmpq_set(copy->density, cert->density);
    fmpq_set(copy->rate, cert->rate);
    for (int i = 0; i < CERTIFICATE_MOST_CONSTANTS; i++)
        fmpq_set(copy->constants + i, cert->constants + i);
    certificate_resize(copy, cert->count);
    for (slong i = 0; i < cert->count; i++) {
        fmpq_set(copy->lengths + i, cert->lengths + i);
        fmpq_set(copy->values + i, cert->values + i);
    }
}

slong certificate_cells(const certificate *cert)
{
    return cert->count - (cert->shape == SHAPE_LINEAR);
}

int certificate_has_equal_cells(const certificate *cert)
{
    const fmpq *ends = cert->lengths + (cert->shape == SHAPE_LINEAR);
    int equal = 1;
    fmpq_t expected;
    fmpq_init(expected);
    for (slong i = 1; equal && i < certificate_cells(cert); i++) {
        fmpq_mul_si(expected, ends, i + 1);
        equal = fmpq_equal(expected, ends + i);
    }
    fmpq_clear(expected);
    return equal;
}

void certificate_k(fmpq_t k, const certificate *cert)
{
    fmpq_one(k);
    fmpq_sub(k, k, cert->rate);
    fmpq_div(k, k, cert->density);
    fmpq_div_2exp(k, k, (ulong)cert->dimension);
    fmpq_sub_si(k, k, 1);
}

int certificate_k_is_positive(const certificate *cert)
{
    fmpq_t k;
    fmpq_init(k);
    certificate_k(k, cert);
    const int positive = fmpq_sgn(k) > 0;
    fmpq_clear(k);
    return positive;
}

double certificate_estimate_k(const certificate *cert)
{
    fmpq_t k;
    fmpq_init(k);
    certificate_k(k, cert);
    const double estimate = fmpq_get_d(k);
    fmpq_clear(k);
    return estimate;
}

void certificate_set_density(certificate *cert, const fmpq_t k, rounding direction)
{
    fmpq_t divisor;
    fmpq_init(divisor);
    fmpq_add_si(divisor, k, 1);
    fmpq_mul_2exp(divisor, divisor, (ulong)cert->dimension);
    fmpq_one(cert->density);
    fmpq_sub(cert->density, cert->density, cert->rate);
    fmpq_div(cert->density, cert->density, divisor);
    number_round_digits(cert->density, cert->density, 11, direction);
    fmpq_clear(divisor);
}

const char *shape_name(shape_kind shape)
{
    return shape == SHAPE_STEP ? "step" : "linear";
}
