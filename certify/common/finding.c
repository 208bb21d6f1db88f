#include "certify/common/finding.h"

const char *finding_method(const finding *found)
{
    return found->method == METHOD_SIMPLEX ? "exact simplex" : "ball arithmetic";
}

int finding_has_margin(const finding *found)
{
    return found->verdict == VERDICT_PROVED || fmpq_sgn(found->margin) < 0;
}

void finding_init(finding *found)
{
    found->verdict = VERDICT_UNDECIDED;
    found->method = METHOD_BALLS;
    found->precision = FIRST_PRECISION;
    found->row = -1;
    found->finder = NULL;
    found->reach = 0;
    found->is_within_reach = 0;
    found->reached_by = NULL;
    found->why.text[0] = '\0';
    fmpq_init(found->margin);
    fmpq_init(found->length);
}

void finding_clear(finding *found)
{
    fmpq_clear(found->margin);
    fmpq_clear(found->length);
}

void finding_locate(finding *found, const certificate *cert, const fmpq_t length)
{
    fmpq_set(found->length, length);
    found->row = 0;
    while (found->row < cert->count - 1 && fmpq_cmp(cert->lengths + found->row, length) < 0)
        found->row++;
}
