/* From intervals to a verdict. Pieces are checked in rounds, one for each depth, so that a plain
   failure anywhere is found before a close call is pursued. No result depends on the threads. */
#include <time.h>
#include <unistd.h>
#include "verifier.h"

#ifdef _OPENMP
#define OMP(directive) _Pragma(#directive)
#else
#define OMP(directive)
#endif

enum { FIRST_BITS = 64, PRECISIONS = 7, MAX_DEPTH = 20, MAX_PARTS = 1 << 28 };

/* Is the bound >= 0, or > 0 in Lemmas 2 and 7? The precision doubles until its interval tells, and
   `margin` is set to the end that told. The ladder holds a workspace for each precision. */
static outcome decide(mpfr_ptr margin, lemma rule, const piece *p, const certificate *c,
                      workspace **ladder)
{
    const bool strict = rule == LEMMA_2 || rule == LEMMA_7;
    for (int level = 0; level < PRECISIONS; level++) {
        if (!ladder[level])
            ladder[level] = new_workspace(c, FIRST_BITS << level);
        enclose_bound(rule, p, ladder[level]);
        mpfi_srcptr x = ladder[level]->bound;
        const bool holds = mpfr_sgn(&x->left) >= strict, fails = mpfr_sgn(&x->right) < strict;
        mpfr_set(margin, holds ? &x->left : &x->right, holds ? MPFR_RNDD : MPFR_RNDU);
        if (mpfi_bounded_p(x) && !mpfi_is_empty(x) && (holds || fails))
            return holds ? HOLDS : FAILS;
    }
    return TOO_CLOSE;
}

static outcome check(mpfr_ptr margin, const piece *p, const certificate *c, workspace **ladder)
{
    if (c->kind == STEP || c->kind == GRID_LIMIT)
        return decide(margin, c->kind == STEP ? LEMMA_1 : LEMMA_2, p, c, ladder);
    if (c->kind == CEILING)
        return decide(margin, p->cell ? LEMMA_8 : LEMMA_7, p, c, ladder);
    const outcome lower = decide(margin, p->cell ? LEMMA_4 : CLOSING_ROW, p, c, ladder);
    if (lower == HOLDS || !p->cell)
        return lower;
    const bool fails = decide(margin, LEMMA_5, p, c, ladder) == FAILS;
    return fails ? FAILS : p->depth < MAX_DEPTH ? SPLIT : TOO_DEEP;
}

static bool needs_check(const certificate *c, size_t cell)
{
    if (cell == 0)
        return c->kind == LINEAR || c->kind == CEILING;
    if (c->kind == STEP) /* Lemma 1: of neighbours with one value, the last row is enough */
        return cell == c->cells || mpq_sgn(c->nodes[cell + 1].rise) != 0;
    return c->kind != LINEAR || mpq_cmp_ui(c->nodes[cell - 1].value, 1, 1) < 0; /* else by (2) */
}

/* Roughly the number of volumes in a check. It serves the progress line alone. */
static double cost(const certificate *c, size_t cell)
{
    return 1 + (double)(c->kind == GRID_LIMIT ? c->cells - cell : cell - c->nodes[cell].first);
}

/* Checks the pieces, up to the first that neither holds nor is split. Returns the work done. */
static size_t run_round(verdict *v, const certificate *c, piece *pieces, size_t count, time_t quiet)
{
    _Atomic size_t stop = count, parts = 0;
    time_t start = time(NULL), shown = quiet;
    double done = 0, all = 0;
    for (size_t i = 0; i < count; i++)
        all += cost(c, pieces[i].cell);
    OMP(omp parallel if (mpfr_buildopt_tls_p() && all * (1 << pieces->depth) > 1000))
    {
        workspace *ladder[PRECISIONS] = {NULL};
        MPFR_DECL_INIT(margin, FIRST_BITS);
        OMP(omp for schedule(dynamic))
        for (size_t i = 0; i < count; i++) {
            const outcome result = i < stop ? check(margin, pieces + i, c, ladder) : UNCHECKED;
            OMP(omp critical)
            {
                pieces[i].outcome = result;
                if (result == HOLDS && stop == count)
                    mpfr_min(v->margin, v->margin, margin, MPFR_RNDD);
                if (result != HOLDS && result != SPLIT && i < stop) {
                    stop = i;
                    mpfr_set(v->margin, margin, MPFR_RNDU);
                    mpq_set(v->l, ladder[0]->b);
                }
                done += cost(c, pieces[i].cell);
                const time_t now = time(NULL);
                if (now > shown && isatty(STDERR_FILENO))
                    fprintf(stderr, "\rdepth %lu: %.0f%%, about %.0f s left\033[K", pieces->depth,
                            100 * done / all, difftime(shown = now, start) * (all / done - 1));
            }
        }
        for (int level = 0; level < PRECISIONS && ladder[level]; level++) {
            parts += ladder[level]->parts;
            free_workspace(ladder[level]);
        }
        mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    }
    fputs(shown > quiet ? "\r\033[K" : "", stderr);
    return parts;
}

/* The claim holds when no piece is left, and a piece leaves only by holding or being halved. */
void decide_claim(verdict *v, const certificate *c)
{
    const time_t quiet = time(NULL) + 2;
    size_t count = 0, work = 0;
    piece *pieces = allocate((c->cells + 1) * sizeof *pieces);
    for (size_t cell = 0; cell <= c->cells; cell++)
        if (needs_check(c, cell))
            pieces[count++] = (piece){.cell = cell};
    mpfr_set_inf(v->margin, 1);
    for (v->outcome = mpq_sgn(c->k) > 0 ? SPLIT : NO_K; v->outcome == SPLIT;) {
        work += run_round(v, c, pieces, count, quiet) * (pieces->depth > 0);
        piece *const old = pieces, *const end = old + count;
        pieces = allocate(2 * count * sizeof *pieces);
        count = 0;
        for (const piece *p = old; p < end && v->outcome == SPLIT; p++)
            for (unsigned long half = 0; half < 2 && p->outcome != HOLDS; half++) {
                pieces[count++] = (piece){p->cell, p->depth + 1, 2 * p->index + half, UNCHECKED};
                v->outcome = p->outcome;
            }
        if (v->outcome == SPLIT)
            v->outcome = count == 0 ? HOLDS : work > MAX_PARTS ? TOO_LONG : SPLIT;
        free(old);
    }
    free(pieces);
}
