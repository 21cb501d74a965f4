/* Writing a document into its folder. A list of the files written stays there, so that the next
 * report can remove those, and only those. */
#include <errno.h>
#include <unistd.h>

#include "reports/document/document.h"
#include "reports/document/html.h"
#include "reports/plot/gnuplot.h"
#include "support/files.h"

static const char list_name[] = ".report-files";

typedef struct {
    oa_arena *arena;
    const oa_document *document;
    const char *folder;
    const char *gnuplot; /* or NULL */
    oa_error *error;
} writer;

static bool save(const writer *w, const char *subfolder, const char *name, const char *ending,
                 const oa_text *text)
{
    return oa_save_text(oa_format(w->arena, "%s/%s%s%s", w->folder, subfolder, name, ending), text,
                        w->error);
}

static bool is_foreign_page(const char *path)
{
    oa_arena scratch = {0};
    oa_text page = oa_text_new(&scratch);
    const bool foreign =
        oa_load_text(path, &page) && page.length > 0 && !strstr(page.chars, oa_html_signature);
    oa_arena_free(&scratch);
    return foreign;
}

static bool check_page_is_ours(const writer *w, const char *name)
{
    const char *path = oa_format(w->arena, "%s/%s.html", w->folder, name);
    return !is_foreign_page(path) ||
           oa_refuse(w->error, "%s is not a report of optarena; move it, or choose another folder",
                     path);
}

static bool check_pages_are_ours(const writer *w)
{
    for (size_t i = 0; i < w->document->block_count; i++)
        if (w->document->blocks[i].kind == OA_BLOCK_PAGE &&
            !check_page_is_ours(w, w->document->blocks[i].name))
            return false;
    return check_page_is_ours(w, "index");
}

/* The list may have been edited; nothing is ever removed but our own pages and what is in the two
 * subfolders. */
static bool is_report_file(const char *name, const char *path)
{
    const char *slash = strchr(name, '/');
    if (!slash)
        return oa_ends_with(name, ".html") && !is_foreign_page(path);
    return (strncmp(name, "tables/", 7) == 0 || strncmp(name, "figures/", 8) == 0) &&
           slash[1] != '.' && !strchr(slash + 1, '/');
}

static bool remove_earlier_files(const writer *w)
{
    oa_text list = oa_text_new(w->arena);
    oa_load_text(oa_format(w->arena, "%s/%s", w->folder, list_name), &list);
    const oa_strings files = oa_split(w->arena, list.chars, "\n");
    for (size_t i = 0; i < files.count; i++) {
        const char *path = oa_format(w->arena, "%s/%s", w->folder, files.items[i]);
        if (is_report_file(files.items[i], path) && unlink(path) != 0 && errno != ENOENT)
            return oa_fail(w->error, "cannot replace %s: %s", path, strerror(errno));
    }
    return true;
}

static bool write_list(const writer *w)
{
    oa_text list = oa_text_new(w->arena);
    oa_text_add(&list, "tables/all.tex\n");
    for (size_t i = 0; i < w->document->block_count; i++) {
        const oa_block *block = &w->document->blocks[i];
        const char *name = block->name;
        if (block->kind == OA_BLOCK_PAGE)
            oa_text_add(&list, "%s.html\n", name);
        if (block->table)
            oa_text_add(&list, "tables/%s.md\ntables/%s.csv\ntables/%s.tex\n", name, name, name);
        if (block->figure)
            oa_text_add(&list, "figures/%s.gp\nfigures/%s.dat\nfigures/%s.svg\nfigures/%s.pdf\n",
                        name, name, name, name);
    }
    return save(w, "", list_name, "", &list);
}

static bool write_table(const writer *w, const oa_block *block)
{
    oa_arena scratch = {.escape = w->arena->escape};
    oa_text markdown = oa_text_new(&scratch), csv = oa_text_new(&scratch),
            latex = oa_text_new(&scratch);
    oa_table_markdown(&markdown, block->table);
    oa_table_csv(&csv, block->table);
    oa_table_latex(&latex, block->table, block->name);
    const bool done = save(w, "tables/", block->name, ".md", &markdown) &&
                      save(w, "tables/", block->name, ".csv", &csv) &&
                      save(w, "tables/", block->name, ".tex", &latex);
    oa_arena_free(&scratch);
    return done;
}

static bool write_tables(const writer *w)
{
    oa_text all = oa_text_new(w->arena);
    oa_text_add(&all,
                "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n%s"
                "%% A paper's tables bring their own numbers.\n"
                "\\makeatletter\\renewcommand\\fnum@table[1]{\\ignorespaces}\\makeatother\n"
                "\\begin{document}\n",
                oa_latex_preamble);
    for (size_t i = 0; i < w->document->block_count; i++) {
        const oa_block *block = &w->document->blocks[i];
        if (!block->table)
            continue;
        if (!write_table(w, block))
            return false;
        oa_text_add(&all, "\\input{./%s.tex}\\clearpage\n", block->name);
    }
    oa_text_add(&all, "\\end{document}\n");
    return save(w, "tables/", "all", ".tex", &all);
}

static bool write_scripts(const writer *w, oa_strings *names)
{
    for (size_t i = 0; i < w->document->block_count; i++) {
        const oa_block *block = &w->document->blocks[i];
        if (!block->figure)
            continue;
        oa_text script = oa_text_new(w->arena);
        oa_gnuplot_script(&script, block->figure, block->name);
        if (!save(w, "figures/", block->name, ".gp", &script) ||
            !save(w, "figures/", block->name, ".dat", &block->figure->data))
            return false;
        *OA_APPEND(w->arena, names->items, names->count) = block->name;
    }
    return true;
}

static bool write_page(const writer *w, const oa_block *start, const char *figures)
{
    oa_arena scratch = {.escape = w->arena->escape};
    oa_text page = oa_text_new(&scratch);
    oa_html_page(&page, w->document, start, figures);
    const bool done = save(w, "", start ? start->name : "index", ".html", &page);
    oa_arena_free(&scratch);
    return done;
}

static bool write_pages(const writer *w, const char *figures)
{
    for (size_t i = 0; i < w->document->block_count; i++)
        if (w->document->blocks[i].kind == OA_BLOCK_PAGE &&
            !write_page(w, &w->document->blocks[i], figures))
            return false;
    return write_page(w, NULL, figures);
}

static bool write_all(const writer *w, const char **warning)
{
    const char *figures = oa_format(w->arena, "%s/figures", w->folder);
    oa_strings names = {0};
    if (!check_pages_are_ours(w) ||
        !oa_create_folders(oa_format(w->arena, "%s/tables", w->folder), w->error) ||
        !oa_create_folders(figures, w->error) || !remove_earlier_files(w) || !write_list(w) ||
        !write_tables(w) || !write_scripts(w, &names))
        return false;

    if (!w->gnuplot && names.count > 0)
        *warning = "gnuplot is not installed, so the report has its tables but no figures; install "
                   "it (Debian: gnuplot-nox) and repeat the command";
    /* The page is worth having even when gnuplot has failed. */
    const bool drawn =
        !w->gnuplot || oa_run_gnuplot(w->arena, w->gnuplot, figures, names, w->error);
    return write_pages(w, w->gnuplot && drawn ? figures : NULL) && drawn;
}

bool oa_document_write(const oa_document *document, const char *folder, const char **warning,
                       oa_error *error)
{
    oa_arena arena = {.escape = document->arena->escape};
    const writer w = {&arena, document, *folder ? folder : ".", oa_find_gnuplot(&arena), error};
    *warning = NULL;
    const bool done = write_all(&w, warning);
    oa_arena_free(&arena);
    return done;
}
