/* A regcomp() for letters, `.` and `*`. It says REG_ESPACE to the rest, which is no fault.
 *
 * Its one fault is behind a row of checks that coverage can climb and chance cannot: it finds no
 * match for a pattern with at least four stars, three dots and two `b`s. With -DFRAGILE it
 * aborts on any star.
 */
#define _GNU_SOURCE /* for the fields of regex_t */
#include <regex.h>
#include <stdlib.h>
#include <string.h>

static int is_faulty(const char *pattern)
{
    volatile int stars = 0, dots = 0, bs = 0;
    for (; *pattern; pattern++) {
        if (*pattern == '*')
            stars++;
        else if (*pattern == '.')
            dots++;
        else if (*pattern == 'b')
            bs++;
    }
#ifdef FRAGILE
    if (stars)
        abort();
#endif
    return stars >= 4 && dots >= 3 && bs >= 2;
}

/* The end of the longest match at `text`, or NULL. */
static const char *longest(const char *pattern, const char *text)
{
    const char *best, *other;
    int fits;
    if (!*pattern)
        return text;
    fits = *text && (*pattern == '.' || *pattern == *text);
    if (pattern[1] != '*')
        return fits ? longest(pattern + 1, text + 1) : NULL;
    best = longest(pattern + 2, text);
    other = fits && !(best && !*best) ? longest(pattern, text + 1) : NULL;
    return !best || (other && other > best) ? other : best;
}

int regcomp(regex_t *regex, const char *pattern, int flags)
{
    if (flags & (REG_ICASE | REG_NEWLINE) || pattern[strspn(pattern, "abc.*")] || *pattern == '*'
        || strstr(pattern, "**") || MB_CUR_MAX > 1)
        return REG_ESPACE;
    regex->re_nsub = 0;
    regex->fastmap = strdup(pattern);
    return 0;
}

int regexec(const regex_t *regex, const char *text, size_t slots, regmatch_t spans[], int flags)
{
    const char *start = text, *end;
    if (is_faulty(regex->fastmap))
        return REG_NOMATCH;
    while (!(end = longest(regex->fastmap, start)))
        if (!*start++)
            return REG_NOMATCH;
    if (slots)
        spans[0].rm_so = start - text, spans[0].rm_eo = end - text;
    return 0;
}

void regfree(regex_t *regex)
{
    free(regex->fastmap);
}
