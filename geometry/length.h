/* A rational length, with the balls that every volume at that length needs. */
#ifndef GEOMETRY_LENGTH_H
#define GEOMETRY_LENGTH_H

#include "geometry/arb_headers.h"

/* The formulas are shortest in units of the ball's radius 2, hence the halves. */
typedef struct {
    fmpq_t exact;
    arb_t half;    /* length / 2 */
    arb_t square;  /* (length / 2)^2 */
    arb_t inverse; /* 1 / length; not finite at 0 */
    int reaches_two;
} geo_length;

void geo_length_init(geo_length *length);
void geo_length_clear(geo_length *length);

/* The value must not be negative. */
void geo_length_set(geo_length *length, const fmpq_t value, slong prec);

geo_length *geo_lengths_new(slong count);
void geo_lengths_free(geo_length *lengths, slong count);

#endif
