/* A certificate, as docs/format.md defines it. Every number is exact. */
#ifndef VERIFY_CERTIFICATE_H
#define VERIFY_CERTIFICATE_H

#include <stdbool.h>
#include <stddef.h>
#include <gmp.h>

enum { MIN_DIMENSION = 2, MAX_DIMENSION = 24 };

typedef enum { CONTRACTION, GRID_LIMIT, CEILING, GAP, OVERLAP, CLAIM_KINDS } claim_kind;

/* Cell j runs from node j - 1 to node j. */
typedef struct {
    mpq_t l;
    mpq_t value;       /* d, y or e */
    mpq_t width, rise; /* of the cell that ends here; 0 at node 0 */
} node;

/* What a claim does not have is 0. */
typedef struct {
    claim_kind claim;
    unsigned long dimension;
    mpq_t density, rate;
    mpq_t k; /* (1 - 2^D density - rate) / (2^D density) */

    bool linear; /* if not, the file has no line for node 0, which is (0, 0) */
    size_t cells;
    node *nodes; /* from 0 to `cells` */

    mpq_t frequency, fugacity, alpha, beta, radius;
} certificate;

void init_certificate(certificate *c);
void clear_certificate(certificate *c);
void allocate_nodes(certificate *c, size_t cells);

/* Sets k from the dimension, the density and the rate. */
void compute_k(certificate *c);

/* The word that follows `claim`. */
const char *kind_name(claim_kind kind);
bool parse_kind(claim_kind *out, const char *name);

#endif
