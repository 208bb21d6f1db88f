/* Proves a density with libhdcert, saves the certificate, and checks the saved file.

       cc example.c $(pkg-config --cflags --libs hdcert) -o example
       ./example 0.1544 disks.cert */
#include <stdio.h>

#include <hdcert.h>

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: example DENSITY FILE\n", stderr);
        return 2;
    }
    const hdcert_options options = {.density = argv[1]};
    hdcert_result *result = hdcert_prove(&options);
    if (hdcert_result_status(result) != HDCERT_PROVED || hdcert_result_save(result, argv[2]) != 0) {
        fprintf(stderr, "%s\n", hdcert_result_message(result));
        hdcert_result_free(result);
        return 1;
    }
    hdcert_result_free(result);

    result = hdcert_check_file(argv[2]);
    const int proved = hdcert_result_status(result) == HDCERT_PROVED;
    printf("%s in dimension %d at density %s: %s\n", hdcert_result_claim(result),
           hdcert_result_dimension(result), hdcert_result_density(result),
           proved ? "proved" : hdcert_result_message(result));
    hdcert_result_free(result);
    return proved ? 0 : 1;
}
