#include "certify/common/suggest.h"

void suggest_search(message *advice, const claim_kind *claim, const request *asked)
{
    message_append(advice, "`hdcert %s", claim->command);
    if (asked->dimension != DEFAULT_DIMENSION)
        message_append(advice, " --dimension %ld", (long)asked->dimension);
    if (asked->shape == SHAPE_LINEAR && !claim->refutes)
        message_append(advice, " --metric linear");
    if (asked->cells != 0)
        message_append(advice, " --cells %ld", (long)asked->cells);
    if (asked->density != NULL)
        message_append(advice, " --density %s", number_exact(asked->density).text);
    if (asked->rate != NULL)
        message_append(advice, " --rate %s", number_exact(asked->rate).text);
    if (asked->best_rate)
        message_append(advice, " --rate max");
    message_append(advice, "`");
}
