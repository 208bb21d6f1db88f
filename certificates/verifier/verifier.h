/* hdcert-verify. Lemma and equation numbers are those of docs/proof.md. */
#ifndef VERIFY_VERIFIER_H
#define VERIFY_VERIFIER_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include "volumes.h"

/* Cell j runs from node j - 1 to node j. Steps and multipliers get a node 0 at (0, 0). */
typedef struct {
    mpq_t l, value, width, rise; /* the last two belong to the cell that ends here */
    size_t first;                /* cells before this one lie in [0, 2 - l], where M(., l) = 0 */
} node;

typedef struct {
    enum { STEP, LINEAR, GRID_LIMIT, CEILING } kind;
    unsigned long dimension, cells, line; /* line is where reading stopped */
    mpq_t density, rate, k;
    node *nodes;
    char error[256]; /* empty if the file is well formed */
} certificate;

typedef enum { UNCHECKED, NO_K, FAILS, TOO_CLOSE, TOO_DEEP, TOO_LONG, SPLIT, HOLDS } outcome;

/* Piece `index` of the 2^depth equal pieces of a cell. Cell 0 stands for the closing row (2). */
typedef struct {
    unsigned long cell, depth, index;
    outcome outcome;
} piece;

typedef struct {
    outcome outcome;
    mpfr_t margin; /* HOLDS: at most every margin. FAILS: at least the margin that fails */
    mpq_t l;       /* the right end of the piece that does not hold; 0 for the closing row */
} verdict;

/* One thread's state at one precision. On the piece [a, b], d goes from da to db. From the start of
   its cell to a, l grows by `run` and d by `climb`. */
typedef struct {
    const certificate *c;
    verify_volumes volumes, other_end;
    mpfi_t k, bound, total, sum, slopes, m, mu, x, y, u;
    mpq_t a, b, da, db, width, rise, run, climb, s, step, delta, previous, defect, t;
    size_t parts; /* counts the work done */
} workspace;

/* read.c. A certificate must be cleared whether or not it was read. */
const char *parse_number(mpq_ptr out, const char *text); /* returns the fault, or NULL */
bool parse_count(unsigned long *out, const char *text, unsigned long least, unsigned long most);
bool read_certificate(certificate *c, const char *path);
void clear_certificate(certificate *c);

/* bounds.c. A lemma sets w->bound to the amount by which its inequality holds. */
typedef enum { CLOSING_ROW, LEMMA_1, LEMMA_2, LEMMA_4, LEMMA_5, LEMMA_7, LEMMA_8 } lemma;
void enclose_bound(lemma rule, const piece *p, workspace *w);
workspace *new_workspace(const certificate *c, mpfr_prec_t precision);
void free_workspace(workspace *w);

void decide_claim(verdict *v, const certificate *c);
void report(const char *path, const certificate *c, const verdict *v, bool json);
void *allocate(size_t size); /* never fails: the program exits with code 2 instead */

#endif
