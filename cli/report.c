#include "cli/cli.h"

static const char *status_name(verdict_kind verdict)
{
    return verdict == VERDICT_PROVED ? "proved" : verdict == VERDICT_FALSE ? "false" : "undecided";
}

static const char *method_name(method_kind method)
{
    return method == METHOD_SIMPLEX ? "exact simplex" : "ball arithmetic";
}

void cli_report_fields(const certificate *cert, const finding *found, const char *source)
{
    const int proved = found->verdict == VERDICT_PROVED;
    json_claim(cert, proved);
    json_string("status", status_name(found->verdict));
    if (source != NULL)
        json_string("file", source);
    if (cert->claim != CLAIM_CEILING) {
        json_rational("rate", cert->rate);
        json_string("metric", shape_name(cert->shape));
    }
    json_integer("cells", certificate_cells(cert));
    if (proved || fmpq_sgn(found->margin) < 0) {
        json_rational("margin", found->margin);
        if (found->row >= 0) {
            json_integer("row", found->row + 1);
            json_rational("length", found->length);
        }
        json_string("checked_by", method_name(found->method));
        json_integer("precision", found->precision);
    }
    if (found->why.text[0] != '\0')
        json_string("reason", found->why.text);
}

static void print_claim(FILE *out, const certificate *cert, int proved)
{
    const long cells = (long)certificate_cells(cert);
    const char *grid = certificate_has_equal_cells(cert) ? "equal" : "uneven";
    fprintf(out, "%s in dimension %ld", claim_name(cert->claim), (long)cert->dimension);
    if (!fmpq_is_zero(cert->density))
        fprintf(out, " at density %s", number_exact(cert->density).text);
    if (!fmpq_is_zero(cert->rate) || cert->claim == CLAIM_GRID_LIMIT)
        fprintf(out, ", rate %s", number_exact(cert->rate).text);
    if (proved && cert->claim == CLAIM_CEILING)
        fputs(": no metric contracts", out);
    else if (proved)
        fprintf(out,
                cert->claim == CLAIM_CONTRACTION ? ", by a %s metric on %ld %s cell%s"
                                                 : ": no %s metric on %ld %s cell%s contracts",
                shape_name(cert->shape), cells, grid, cells == 1 ? "" : "s");
    fputc('\n', out);
}

static void print_margin(FILE *out, const certificate *cert, const finding *found)
{
    fprintf(out, "  least margin >= %s", number_bound(found->margin, 4, ROUND_DOWN).text);
    if (cert->claim == CLAIM_CONTRACTION && found->row < 0)
        fputs(", binding in the closing row (ℓ > 4)", out);
    else if (cert->claim == CLAIM_CONTRACTION)
        fprintf(out, ", binding in row %ld (ℓ = %s)", (long)found->row + 1,
                number_exact(found->length).text);
    fprintf(out, "\n  checked by %s, at %ld bits\n", method_name(found->method),
            (long)found->precision);
}

void cli_report_text(const certificate *cert, const finding *found, const char *source)
{
    FILE *out = cli_results();
    const int proved = found->verdict == VERDICT_PROVED;
    if (source != NULL) {
        cli_print_text(out, source);
        fputs(": ", out);
    }
    fputs(proved ? "proved: " : "not proved: ", out);
    print_claim(out, cert, proved);
    if (proved)
        print_margin(out, cert, found);
    if (found->why.text[0] != '\0') {
        fprintf(out, "  %s: ", proved ? "note" : status_name(found->verdict));
        cli_print_text(out, found->why.text);
        fputc('\n', out);
    }
}

int cli_report(const certificate *cert, const finding *found, const char *source)
{
    if (cli_wants_json()) {
        json_begin();
        cli_report_fields(cert, found, source);
        json_end();
    } else {
        cli_report_text(cert, found, source);
    }
    return found->verdict == VERDICT_PROVED ? EXIT_DONE : EXIT_NOT_PROVED;
}

void cli_save(const cli_arguments *arguments, const certificate *cert, const finding *found)
{
    const char *path = cli_value(arguments, "output");
    if (path == NULL || found->verdict != VERDICT_PROVED)
        return;
    certificate_write(cli_output_open(path), cert);
    cli_output_close();
}
