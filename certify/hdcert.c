/* The public interface, over the library's own. */
#include "certify/hdcert.h"

#include <errno.h>
#include <string.h>

#include "certificates/format/whole_file.h"
#include "certify/claims.h"
#include "certify/options.h"
#include "certify/search.h"

struct hdcert_result {
    hdcert_status status;
    certificate cert;
    finding found;
    number_text density, rate;
};

static hdcert_result *new_result(void)
{
    hdcert_result *result = flint_calloc(1, sizeof *result);
    result->status = HDCERT_ERROR;
    certificate_init(&result->cert);
    finding_init(&result->found);
    return result;
}

static void record(hdcert_result *result, verdict_kind verdict)
{
    result->status = verdict == VERDICT_PROVED  ? HDCERT_PROVED
                     : verdict == VERDICT_FALSE ? HDCERT_FALSE
                                                : HDCERT_UNDECIDED;
    result->density = number_exact(result->cert.density);
    result->rate = number_exact(result->cert.rate);
}

static hdcert_result *search(const hdcert_options *options, int refuting)
{
    static const hdcert_options defaults;
    hdcert_result *result = new_result();
    parsed_request parsed;
    if (request_parse(&parsed, options ? options : &defaults,
                      refuting ? request_refutation(options ? options : &defaults)
                               : request_proof(NULL, NULL),
                      &result->found.why) == 0)
        record(result, search_claim(&result->found, &result->cert, parsed.claim, &parsed.asked));
    request_clear(&parsed);
    return result;
}

hdcert_result *hdcert_prove(const hdcert_options *options)
{
    return search(options, 0);
}

hdcert_result *hdcert_refute(const hdcert_options *options)
{
    return search(options, 1);
}

hdcert_result *hdcert_check_file(const char *path)
{
    hdcert_result *result = new_result();
    FILE *stream = fopen(path, "rb");
    if (stream == NULL) {
        message_set(&result->found.why, "%s: cannot read: %s", path, strerror(errno));
        return result;
    }
    if (certificate_read(&result->cert, stream, path, &result->found.why) == 0)
        record(result, check_certificate(&result->found, &result->cert));
    fclose(stream);
    return result;
}

hdcert_status hdcert_result_status(const hdcert_result *result)
{
    return result->status;
}

const char *hdcert_result_message(const hdcert_result *result)
{
    return result->found.why.text;
}

const char *hdcert_result_claim(const hdcert_result *result)
{
    return result->status == HDCERT_ERROR ? "" : result->cert.claim->name;
}

const char *hdcert_result_density(const hdcert_result *result)
{
    return result->density.text;
}

const char *hdcert_result_rate(const hdcert_result *result)
{
    return result->rate.text;
}

int hdcert_result_dimension(const hdcert_result *result)
{
    return result->status == HDCERT_ERROR ? 0 : (int)result->cert.dimension;
}

int hdcert_result_save(hdcert_result *result, const char *path)
{
    whole_file file;
    if (result->status != HDCERT_PROVED)
        return message_set(&result->found.why, "%s: only a proved claim is written", path);
    if (whole_file_open(&file, path, &result->found.why) != 0)
        return -1;
    certificate_write(file.stream, &result->cert);
    return whole_file_commit(&file, &result->found.why);
}

void hdcert_result_free(hdcert_result *result)
{
    if (result == NULL)
        return;
    certificate_clear(&result->cert);
    finding_clear(&result->found);
    flint_free(result);
}

const char *hdcert_version(void)
{
    return PACKAGE_VERSION;
}
