/* Times regcomp() and regexec(), with every group, for reference.py.
 *
 * Input:  a line "PATTERNS SUBJECTS", then the patterns and the subjects, one a line.
 * Output: a line a pattern, with CPU seconds in regcomp() and in regexec(), and its matches.
 * A pattern that takes a second of CPU time ends the program.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <time.h>

#include <regex.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static char **read_lines(int count)
{
    char **lines = calloc(count, sizeof *lines);
    for (int i = 0; i < count; i++) {
        size_t size = 0;
        if (getline(&lines[i], &size, stdin) < 0)
            exit(2);
        lines[i][strcspn(lines[i], "\n")] = '\0';
    }
    return lines;
}

int main(void)
{
    int pattern_count, subject_count;
    if (sscanf(*read_lines(1), "%d %d", &pattern_count, &subject_count) != 2)
        return 2;
    char **patterns = read_lines(pattern_count), **subjects = read_lines(subject_count);

    for (int p = 0; p < pattern_count; p++) {
        regex_t compiled;
        int matches = 0;
        setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_sec = 1}, NULL);
        double start = now();
        if (regcomp(&compiled, patterns[p], REG_EXTENDED))
            return 1;
        double middle = now();
        regmatch_t spans[compiled.re_nsub + 1];
        for (int s = 0; s < subject_count; s++)
            matches += !regexec(&compiled, subjects[s], compiled.re_nsub + 1, spans, 0);
        printf("%.9f %.9f %d\n", middle - start, now() - middle, matches);
        fflush(stdout);
        regfree(&compiled);
    }
    return 0;
}
