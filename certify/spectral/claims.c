#include "certify/spectral/claims.h"

#include "certify/spectral/advice.h"
#include "certify/spectral/check.h"
#include "certify/spectral/constants.h"
#include "certify/spectral/coq.h"
#include "certify/spectral/describe.h"
#include "certify/spectral/layout.h"
#include "certify/spectral/search.h"

const claim_kind claim_gap = {
    .name = "gap",
    .command = "prove --claim gap",
    .promise = "the single-disk chain mixes in O(n²) steps",
    .constant_keys = spectral_keys,
    .constant_count = GAP_CONSTANTS,
    .read = spectral_read,
    .write = spectral_write,
    .find = gap_find,
    .advise = gap_advise,
    .check = gap_check,
    .describe = gap_describe,
    .list_fields = spectral_list_fields,
    .export_csv = spectral_export_csv,
    .export_coq = gap_export_coq,
};

const claim_kind claim_overlap = {
    .name = "overlap",
    .command = "prove --claim overlap",
    .promise = "a birth–death chain samples in O(n²) steps",
    .constant_keys = spectral_keys,
    .constant_count = OVERLAP_CONSTANTS,
    .read = spectral_read,
    .write = spectral_write,
    .find = overlap_find,
    .advise = overlap_advise,
    .check = overlap_check,
    .describe = overlap_describe,
    .list_fields = overlap_list_fields,
    .export_csv = spectral_export_csv,
    .export_coq = overlap_export_coq,
};
