/* A certificate as a theorem for the Coq checker. */
#include "certify/coupling/export.h"

#include "certify/coupling/claims.h"

static void write_ratio(FILE *stream, const fmpq_t value, const char *separator, const char *after)
{
    fputc('(', stream);
    fmpz_fprint(stream, fmpq_numref(value));
    fputs(separator, stream);
    fmpz_fprint(stream, fmpq_denref(value));
    fprintf(stream, ")%s", after);
}

int coupling_export_coq(FILE *stream, const certificate *cert, message *error)
{
    if (cert->claim != &claim_contraction || cert->shape != SHAPE_STEP || cert->dimension != 2)
        return message_set(error,
                           "the Coq checker covers contraction by a step metric in dimension 2, "
                           "and this is a %s %s claim in dimension %ld; use hdcert-verify",
                           shape_name(cert->shape), cert->claim->name, (long)cert->dimension);
    fputs("(* A contraction certificate for hard disks. Check it with hdcert-coq-check. *)\n"
          "From Coq Require Import Reals List.\n"
          "From Hdcert Require Import Claim Checker.\n"
          "Import ListNotations.\n\n"
          "(* Each line holds a cell's right end and the value on it, as (numerator, "
          "denominator). *)\n"
          "Definition cells : list cell := [\n",
          stream);
    for (slong i = 0; i < cert->count; i++) {
        fputs("  (", stream);
        write_ratio(stream, cert->lengths + i, ", ", ", ");
        write_ratio(stream, cert->values + i, ", ", i + 1 < cert->count ? ");\n" : ")\n");
    }
    fputs("]%Z.\n\nTheorem contraction :\n  contracts ", stream);
    write_ratio(stream, cert->density, " / ", " ");
    write_ratio(stream, cert->rate, " / ", " (step_metric cells).\nProof. certify. Qed.\n");
    return 0;
}
