#include "certify/coupling/claims.h"

#include "certify/coupling/advice.h"
#include "certify/coupling/check/check.h"
#include "certify/coupling/describe.h"
#include "certify/coupling/export.h"
#include "certify/coupling/layout.h"
#include "certify/coupling/search/attempt.h"

const claim_kind claim_contraction = {
    .name = "contraction",
    .command = "prove",
    .promise = "the single-disk chain mixes in O(n log n) steps",
    .has_grid = 1,
    .read = contraction_read,
    .write = contraction_write,
    .find = contraction_find,
    .advise = advise_on_proof,
    .check = contraction_check,
    .describe = contraction_describe,
    .list_fields = coupling_list_fields,
    .export_csv = contraction_export_csv,
    .export_coq = contraction_export_coq,
    .export_lp = coupling_export_lp,
};

const claim_kind claim_grid_limit = {
    .name = "grid-limit",
    .command = "refute",
    .refutes = 1,
    .has_grid = 1,
    .read = grid_limit_read,
    .write = grid_limit_write,
    .find = grid_limit_find,
    .advise = advise_on_refutation,
    .check = grid_limit_check,
    .describe = grid_limit_describe,
    .list_fields = coupling_list_fields,
    .export_csv = grid_limit_export_csv,
    .export_coq = grid_limit_export_coq,
    .export_lp = coupling_export_lp,
};

const claim_kind claim_ceiling = {
    .name = "ceiling",
    .command = "refute",
    .refutes = 1,
    .has_grid = 1,
    .read = ceiling_read,
    .write = ceiling_write,
    .find = ceiling_find,
    .advise = advise_on_refutation,
    .check = ceiling_check,
    .describe = ceiling_describe,
    .list_fields = ceiling_list_fields,
    .export_csv = ceiling_export_csv,
    .export_coq = ceiling_export_coq,
};
