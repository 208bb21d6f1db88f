#include "plot/subject.h"

#include <string.h>

#include "certificates/format/utf8.h"
#include "certify/coupling/claims.h"
#include "plot/text.h"

enum { DENSITY_DIGITS = 10, RATE_DIGITS = 3, NAME_BYTES = 40 };

number_text plot_subject_density(const plot_subject *subject)
{
    const rounding direction = subject->cert.claim->refutes ? ROUND_UP : ROUND_DOWN;
    return number_bound(subject->cert.density, DENSITY_DIGITS, direction);
}

static const char *verdict_of(const plot_subject *subject)
{
    return subject->proved ? "Proved: " : subject->checked ? "NOT PROVED: " : "Not checked: ";
}

void plot_subject_title(const plot_script *script, const plot_subject *subject)
{
    const certificate *cert = &subject->cert;
    message title;
    message_set(&title, "%s%s at density %s", verdict_of(subject), cert->claim->name,
                plot_subject_density(subject).text);
    if (cert->claim == &claim_contraction)
        message_append(&title, ", rate %s", number_bound(cert->rate, RATE_DIGITS, ROUND_DOWN).text);
    message_append(&title, ", dimension %d", (int)cert->dimension);
    plot_title(script, title.text);
}

void plot_subject_key(const plot_script *script, const plot_subject *subject)
{
    const char *slash = strrchr(subject->path, '/');
    const char *name = slash != NULL ? slash + 1 : subject->path;
    const size_t shown = utf8_prefix(name, NAME_BYTES);
    message label;
    message_set(&label, "%s%.*s%s (%sρ = %s", subject->proved ? "" : verdict_of(subject),
                (int)shown, name, name[shown] != '\0' ? "…" : "",
                subject->cert.claim == &claim_ceiling ? "minorant, " : "",
                plot_subject_density(subject).text);
    if (subject->cert.dimension != 2)
        message_append(&label, ", D = %d", (int)subject->cert.dimension);
    message_append(&label, ")");
    plot_print(script, " title ");
    plot_text(script, label.text);
}
