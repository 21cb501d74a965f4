/* Starts gnuplot on the figures' scripts. */
#include "reports/plot/gnuplot.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/files.h"
#include "support/processors.h"

/* Starting gnuplot and loading its fonts costs as much as several figures. */
enum { FEWEST_PER_PROCESS = 4, MOST_PER_PROCESS = 200, MOST_PROCESSES = 16 };

typedef struct {
    pid_t pid;
    FILE *messages;
} process;

const char *oa_find_gnuplot(oa_arena *arena)
{
    const char *path = getenv("PATH");
    const oa_strings folders = oa_split(arena, path ? path : "", ":");
    for (size_t i = 0; i < folders.count; i++) {
        struct stat status;
        char *folder = realpath(folders.items[i], NULL);
        const char *program = folder ? oa_format(arena, "%s/gnuplot", folder) : "";
        free(folder);
        if (access(program, X_OK) == 0 && stat(program, &status) == 0 && S_ISREG(status.st_mode))
            return program;
    }
    return NULL;
}

/* The scales make text, lines and markers as large in the PDF as they are in the SVG. */
void oa_gnuplot_script(oa_text *out, const oa_figure *figure, const char *name)
{
    const bool empty = figure->script.length == 0;
    const double width = empty ? OA_FIGURE_WIDTH : figure->width;
    const double height = empty ? 60 : figure->height;
    oa_text_add(
        out,
        "# Run \"gnuplot %s.gp\" in this folder to draw the SVG and the PDF again.\n"
        "set encoding utf8\n"
        "data = '%s.dat'\n"
        "do for [ending in strstrt(GPVAL_TERMINALS, 'pdfcairo') ? 'svg pdf' : 'svg'] {\n"
        "if (ending eq 'svg') {\n"
        "    set terminal svg size %.0f,%.0f dynamic noenhanced font 'DejaVu Sans,%d' "
        "background 'white'\n"
        "    point = 0.7\n"
        "} else {\n"
        "    set terminal pdfcairo size %.4fin,%.4fin noenhanced font 'DejaVu Sans,%d' "
        "fontscale 0.75 linewidth 2 dashlength 1.5\n"
        "    point = 0.85\n"
        "}\n"
        "set output '%s.'.ending\n"
        "reset\n"
        "%s"
        "unset multiplot\n"
        "unset output\n"
        "}\n",
        name, name, width, height, OA_FONT_SIZE, width / 72, height / 72, OA_FONT_SIZE, name,
        empty ? "unset border\nunset tics\nplot [0:1][0:1] NaN notitle\n" : figure->script.chars);
}

static bool start(process *child, char *const *words, const char *folder, oa_error *error)
{
    child->messages = tmpfile();
    if (!child->messages)
        return oa_fail(error, "cannot make a temporary file for gnuplot: %s", strerror(errno));
    const int messages = fileno(child->messages);
    child->pid = fork();
    if (child->pid == 0) {
        if (chdir(folder) == 0 && dup2(open("/dev/null", O_RDONLY), STDIN_FILENO) >= 0 &&
            dup2(messages, STDOUT_FILENO) >= 0 && dup2(messages, STDERR_FILENO) >= 0)
            execv(words[0], words);
        _exit(127);
    }
    if (child->pid > 0)
        return true;
    const int cause = errno;
    fclose(child->messages);
    return oa_fail(error, "cannot start gnuplot: %s", strerror(cause));
}

/* gnuplot repeats the offending command first; the cause is on its last line. */
static const char *last_line(oa_arena *arena, FILE *file)
{
    char tail[400] = "";
    if (fseek(file, 1 - (long)sizeof tail, SEEK_END) != 0)
        rewind(file);
    tail[fread(tail, 1, sizeof tail - 1, file)] = '\0';
    const oa_strings lines = oa_split(arena, tail, "\n");
    return lines.count ? lines.items[lines.count - 1] : "it gave no reason";
}

static bool finish(oa_arena *arena, process child, const char *folder, oa_error *error)
{
    int status = 0;
    while (waitpid(child.pid, &status, 0) < 0 && errno == EINTR)
        continue;
    if (status != 0)
        oa_error_set(error, OA_FAILED, "gnuplot failed in %s: %s", folder,
                     WIFSIGNALED(status) ? strsignal(WTERMSIG(status))
                                         : last_line(arena, child.messages));
    fclose(child.messages);
    return status == 0;
}

/* Deals the scripts out in turn, since neighbours tend to cost the same. */
static bool run_together(oa_arena *arena, const char *gnuplot, const char *folder, oa_strings names,
                         size_t processes, oa_error *error)
{
    process children[MOST_PROCESSES];
    size_t started = 0;
    bool done = true;
    while (done && started < processes) {
        char **words = OA_NEW(arena, char *, names.count / processes + 4);
        size_t count = 0;
        words[count++] = oa_copy_text(arena, gnuplot);
        words[count++] = oa_copy_text(arena, "--default-settings");
        for (size_t i = started; i < names.count; i += processes)
            words[count++] = oa_format(arena, "%s.gp", names.items[i]);
        done = start(&children[started], words, folder, error);
        started += done;
    }
    for (size_t i = 0; i < started; i++)
        done &= finish(arena, children[i], folder, error);
    return done;
}

typedef enum { ABSENT, UNFINISHED, WHOLE } picture;

/* gnuplot does not notice a full disk. */
static picture state_of(const char *path)
{
    char tail[32] = "";
    FILE *file = fopen(path, "rb");
    if (!file)
        return ABSENT;
    if (fseek(file, 1 - (long)sizeof tail, SEEK_END) == 0)
        tail[fread(tail, 1, sizeof tail - 1, file)] = '\0';
    fclose(file);
    return strstr(tail, oa_ends_with(path, ".svg") ? "</svg>" : "%%EOF") ? WHOLE : UNFINISHED;
}

typedef struct {
    oa_arena *arena;
    const char *gnuplot, *folder;
    bool all_ran; /* no gnuplot has failed */
    size_t without_svg, without_pdf;
    oa_error first_failure;
} inspection;

/* A failure stops the scripts behind it, and may leave a picture that only looks whole. So a figure
 * without both pictures is tried alone, and an SVG counts only if gnuplot got past it. */
static bool inspect(inspection *self, const char **name, oa_error *error)
{
    const char *svg = oa_format(self->arena, "%s/%s.svg", self->folder, *name);
    const char *pdf = oa_format(self->arena, "%s/%s.pdf", self->folder, *name);
    oa_error failure = {0};
    const bool ran =
        self->all_ran || (state_of(svg) == WHOLE && state_of(pdf) == WHOLE) ||
        run_together(self->arena, self->gnuplot, self->folder, (oa_strings){name, 1}, 1, &failure);
    const bool has_svg = state_of(svg) == WHOLE &&
                         (ran || state_of(pdf) != ABSENT || strstr(failure.message, "terminal"));
    const bool has_pdf = ran && state_of(pdf) == WHOLE;
    const bool is_cut = ran && (!has_svg || state_of(pdf) == UNFINISHED);

    if (!has_svg)
        unlink(svg);
    if (!has_pdf)
        unlink(pdf);
    self->without_svg += !has_svg;
    self->without_pdf += has_svg && !has_pdf;
    if (!ran && !self->first_failure.message[0])
        self->first_failure = failure;
    return !is_cut || oa_fail(error, "gnuplot left %s unfinished; check the free space on its disk",
                              has_svg ? pdf : svg);
}

static const char *warning_of(const inspection *self, size_t count)
{
    const char *cause = self->first_failure.message;
    if (self->without_svg > 0)
        return oa_format(self->arena, "%zu of %zu figures could not be drawn; %s",
                         self->without_svg, count, cause);
    if (self->without_pdf > 0)
        return oa_format(self->arena, "%zu of %zu figures have an SVG but no PDF; %s",
                         self->without_pdf, count,
                         *cause ? cause : "this gnuplot was built without cairo");
    return NULL;
}

bool oa_run_gnuplot(oa_arena *arena, const char *gnuplot, const char *folder, oa_strings names,
                    const char **warning, oa_error *error)
{
    inspection self = {arena, gnuplot, folder, true};
    const size_t cores = oa_processor_count();
    size_t processes = 1;
    while (processes < cores && processes < MOST_PROCESSES &&
           (processes + 1) * FEWEST_PER_PROCESS <= names.count)
        processes++;

    const size_t round = processes * MOST_PER_PROCESS;
    for (size_t first = 0; first < names.count; first += round) {
        const size_t left = names.count - first;
        const oa_strings some = {names.items + first, left < round ? left : round};
        self.all_ran &=
            run_together(arena, gnuplot, folder, some, left < processes ? left : processes, error);
    }
    bool whole = true;
    for (size_t i = 0; i < names.count; i++)
        whole &= inspect(&self, &names.items[i], error);
    *warning = warning_of(&self, names.count);
    return whole;
}
