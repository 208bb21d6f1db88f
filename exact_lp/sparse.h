/* Integer arithmetic under the simplex and the check: dense vectors, sparse lines, their product.

   These integers are GMP's. FLINT caches large integers per thread, and the threads of an OpenMP
   pool have no moment at which to give that cache back. */
#ifndef EXACT_LP_SPARSE_H
#define EXACT_LP_SPARSE_H

#include "exact_lp/lp.h"

#include <stdint.h>

/* A nonzero integer and its position. The sign of `size` is its sign, as in GMP. */
typedef struct {
    int32_t index;
    int32_t size;
    union {
        mp_limb_t limb;         /* |size| = 1 */
        const mp_limb_t *limbs; /* |size| > 1 */
    };
} lp_entry;

/* A row or a column, by rising index. */
typedef struct {
    lp_entry *entries;
    slong length;
} lp_line;

/* `count` zeroed items, for flint_free. The count may be 0. */
void *lp_allocate(slong count, size_t size);

mpz_ptr lp_integers_new(slong count);
void lp_integers_free(mpz_ptr integers, slong count);
void lp_integers_zero(mpz_ptr integers, slong count);

/* The entry as a read-only integer, which lives in `view` and must not be cleared. */
mpz_srcptr lp_entry_value(mpz_t view, const lp_entry *entry);

/* sum = line . vector; `sum` is none of the entries of `vector` that the line meets. */
void lp_dot(mpz_t sum, const lp_line *line, mpz_srcptr vector);

/* The columns of some of a matrix's rows. Long entries borrow their limbs from the rows. */
typedef struct {
    lp_line *columns;
    lp_entry *entries;
    slong nonzeros;
} lp_transpose;

/* Takes the rows i for which chosen[i] is not 0. */
void lp_transpose_init(lp_transpose *transpose, const lp_line *rows, const char *chosen,
                       slong row_count, slong column_count);
void lp_transpose_clear(lp_transpose *transpose);

#endif
