// The installed METIS behind the interface of a build whose indices are INDEX and whose reals are REAL.
// No distribution ships those builds, though clusters' modules have them.
#include <dlfcn.h>
#include <stdint.h>
#include <stdlib.h>

enum { OPTIONS = 40 };

static int32_t *narrow(const INDEX *wide, int64_t count) {
    int32_t *values = calloc(count + 1, sizeof *values);
    for (int64_t n = 0; n < count; n++) {
        values[n] = wide[n];
    }
    return values;
}

int METIS_SetDefaultOptions(INDEX *options) {
    for (int n = 0; n < OPTIONS; n++) {
        options[n] = -1;
    }
    return 1;
}

int METIS_PartGraphRecursive(INDEX *vertices, INDEX *constraints, INDEX *first, INDEX *neighbours, INDEX *weights,
                             INDEX *sizes, INDEX *edge_weights, INDEX *parts, REAL *shares, REAL *slack,
                             INDEX *options, INDEX *cut, INDEX *part) {
    int (*real)() = dlsym(dlopen("libmetis.so.5", RTLD_NOW | RTLD_DEEPBIND), "METIS_PartGraphRecursive");
    float narrow_shares[*parts * *constraints];
    for (int n = 0; n < *parts * *constraints; n++) {
        narrow_shares[n] = shares[n];
    }
    int64_t edges = first[*vertices];
    int32_t *result = calloc(*vertices, sizeof *result);
    int status = real(narrow(vertices, 1), narrow(constraints, 1), narrow(first, *vertices + 1),
                      narrow(neighbours, edges), narrow(weights, *vertices * *constraints), NULL,
                      narrow(edge_weights, edges), narrow(parts, 1), narrow_shares, NULL, NULL, narrow(cut, 1), result);
    for (int64_t n = 0; n < *vertices; n++) {
        part[n] = result[n];
    }
    return status;
}
