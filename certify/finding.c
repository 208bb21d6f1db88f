#include "certify/finding.h"

void finding_init(finding *found)
{
    found->verdict = VERDICT_UNDECIDED;
    found->method = METHOD_BALLS;
    found->precision = FIRST_PRECISION;
    found->row = -1;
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
