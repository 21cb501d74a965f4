/* Looks up where each source was published, and writes its entry. */
#include "reports/study/bibliography.h"

#include "reports/document/latex_text.h"

typedef enum { ARTICLE, PROCEEDINGS, REPORT, PREPRINT } kind;

#define TEVC "IEEE Transactions on Evolutionary Computation"
#define CEC "Proceedings of the IEEE Congress on Evolutionary Computation"
#define AES "Advances in Engineering Software"
#define FGCS "Future Generation Computer Systems"
#define KBS "Knowledge-Based Systems"
#define NCA "Neural Computing and Applications"

/* Where a work was published, by the start of its title. Each field was checked against the work or
 * a published list of references; add none from memory. */
static const struct {
    const char *title;
    kind kind;
    const char *place, *volume, *number, *pages;
} venues[] = {
    {"A Critique and Improvement", ARTICLE, "Journal of Educational and Behavioral Statistics",
     "25", "2", "101--132"},
    {"A Discussion of Random", ARTICLE, "Operations Research", "6", "2", "244--251"},
    {"A Fast and Elitist", ARTICLE, TEVC, "6", "2", "182--197"},
    {"A Modified Particle Swarm", PROCEEDINGS,
     "Proceedings of the IEEE International Conference on Evolutionary Computation", NULL, NULL,
     "69--73"},
    {"A New Heuristic Optimization", ARTICLE, "Simulation", "76", "2", "60--68"},
    {"A Powerful and Efficient", ARTICLE, "Journal of Global Optimization", "39", "3", "459--471"},
    {"A Restart CMA", PROCEEDINGS, CEC, NULL, NULL, "1769--1776"},
    {"A Review of Multiobjective Test", ARTICLE, TEVC, "10", "5", "477--506"},
    {"A Simple Sequentially", ARTICLE, "Scandinavian Journal of Statistics", "6", "2", "65--70"},
    {"A Simplex Method", ARTICLE, "The Computer Journal", "7", "4", "308--313"},
    {"An Evolutionary Many-Objective", ARTICLE, TEVC, "18", "4", "577--601"},
    {"Ant Colony Optimization for", ARTICLE, "European Journal of Operational Research", "185", "3",
     "1155--1173"},
    {"Benchmarking a BI-Population", PROCEEDINGS,
     "Genetic and Evolutionary Computation Conference, Companion Material", NULL, NULL,
     "2389--2396"},
    {"Comparison of Multiobjective", ARTICLE, "Evolutionary Computation", "8", "2", "173--195"},
    {"Comprehensive Learning", ARTICLE, TEVC, "10", "3", "281--295"},
    {"Differential Evolution: A", ARTICLE, "Journal of Global Optimization", "11", "4", "341--359"},
    {"Dragonfly Algorithm", ARTICLE, NCA, "27", "4", "1053--1073"},
    {"Equilibrium Optimizer", ARTICLE, KBS},
    {"Evaluating the Epsilon", ARTICLE, "Evolutionary Computation", "13", "4", "501--525"},
    {"Evolutionary programming made", ARTICLE, TEVC, "3", "2", "82--102"},
    {"Golden Eagle Optimizer", ARTICLE, "Computers \\& Industrial Engineering", "152", NULL,
     "107050"},
    {"Grey Wolf Optimizer", ARTICLE, AES, "69", NULL, "46--61"},
    {"Handling Multiple Objectives", ARTICLE, TEVC, "8", "3", "256--279"},
    {"Harris Hawks", ARTICLE, FGCS, "97", NULL, "849--872"},
    {"Henry Gas", ARTICLE, FGCS, "101", NULL, "646--667"},
    {"Improving the Search Performance", PROCEEDINGS, CEC, NULL, NULL, "1658--1665"},
    {"Individual Comparisons", ARTICLE, "Biometrics Bulletin", "1", "6", "80--83"},
    {"JADE:", ARTICLE, TEVC, "13", "5", "945--958"},
    {"Jaya:", ARTICLE, "International Journal of Industrial Engineering Computations", "7", "1",
     "19--34"},
    {"LSHADE with Semi", PROCEEDINGS, CEC, NULL, NULL, "145--152"},
    {"Marine Predators", ARTICLE, "Expert Systems with Applications", "152", NULL, "113377"},
    {"Moth-Flame", ARTICLE, KBS, "89", NULL, "228--249"},
    {"Multi-Verse", ARTICLE, NCA, "27", "2", "495--513"},
    {"Multiobjective Optimization Problems with", ARTICLE, TEVC, "13", "2", "284--302"},
    {"Problem Definitions and Evaluation Criteria for the CEC 2014", REPORT,
     "Zhengzhou University and Nanyang Technological University", NULL, "201311"},
    {"Problem Definitions and Evaluation Criteria for the CEC 2017", REPORT,
     "Nanyang Technological University"},
    {"Real-Parameter Black-Box", REPORT, "INRIA", NULL, "RR-6829"},
    {"SCA:", ARTICLE, KBS, "96", NULL, "120--133"},
    {"SPEA2:", REPORT, "TIK, ETH Zurich", NULL, "103"},
    {"Salp Swarm", ARTICLE, AES, "114", NULL, "163--191"},
    {"Self-adaptive Multi-population Rao", ARTICLE, "Applied Artificial Intelligence", "34", "3",
     "187--250"},
    {"Single Objective Real-Parameter Optimization: Algorithm jSO", PROCEEDINGS, CEC, NULL, NULL,
     "1311--1318"},
    {"Slime Mould", ARTICLE, FGCS},
    {"Statistical Comparisons of", ARTICLE, "Journal of Machine Learning Research", "7", NULL,
     "1--30"},
    {"Success-History Based", PROCEEDINGS, CEC, NULL, NULL, "71--78"},
    {"Teaching-Learning-Based", ARTICLE, "Computer-Aided Design", "43", "3", "303--315"},
    {"The Ant Lion", ARTICLE, AES, "83", NULL, "80--98"},
    {"The CMA Evolution Strategy", PREPRINT, "arXiv:1604.00772"},
    {"The Use of Ranks", ARTICLE, "Journal of the American Statistical Association", "32", "200",
     "675--701"},
    {"The Whale Optimization", ARTICLE, AES, "95", NULL, "51--67"},
    {"Water Cycle Algorithm: A", ARTICLE, "Computers \\& Structures", "110", NULL, "151--166"},
};

/* "C. A. Coello Coello" becomes "Coello Coello, C. A.". */
static void add_author(oa_text *out, const char *name)
{
    const char *surname = name;
    for (size_t length; surname[length = strcspn(surname, " ")] && surname[length - 1] == '.';)
        surname += length + 1;
    oa_latex_escape(out, surname);
    oa_text_add(out, ", %.*s", (int)(surname - name) - 1, name);
}

static const char *authors_of(oa_arena *arena, const char *list)
{
    const char *others = strstr(list, " et al."), *last = strstr(list, " and ");
    list = others ? oa_format(arena, "%.*s", (int)(others - list), list)
           : last ? oa_format(arena, "%.*s,%s", (int)(last - list), list, last + strlen(" and"))
                  : list;
    const oa_strings names = oa_split(arena, list, ",");
    oa_text text = oa_text_new(arena);
    for (size_t i = 0; i < names.count; i++) {
        oa_text_add(&text, "%s", i ? " and " : "");
        add_author(&text, names.items[i]);
    }
    oa_text_add(&text, "%s", others ? " and others" : "");
    return text.chars;
}

/* Its letters up to a blank or a comma, in lower case. */
static void add_word(oa_text *key, const char *text)
{
    for (; *text && *text != ' ' && *text != ','; text++)
        if ((*text | 0x20) >= 'a' && (*text | 0x20) <= 'z')
            oa_text_add(key, "%c", *text | 0x20);
}

static void add_field(oa_text *out, const char *name, const char *value)
{
    if (value)
        oa_text_add(out, ",\n  %s = {%s}", name, value);
}

static void add_entry(oa_text *out, const char *key, const char *authors, const char *title,
                      const char *year)
{
    static const char *const words[][2] = {[ARTICLE] = {"article", "journal"},
                                           [PROCEEDINGS] = {"inproceedings", "booktitle"},
                                           [REPORT] = {"techreport", "institution"},
                                           [PREPRINT] = {"misc", "howpublished"}};
    size_t v = 0;
    while (v < OA_COUNT(venues) && strncmp(title, venues[v].title, strlen(venues[v].title)) != 0)
        v++;
    const bool known = v < OA_COUNT(venues);
    oa_text_add(out, "\n%s@%s{%s", known ? "" : "% Add where this was published.\n",
                known ? words[venues[v].kind][0] : "misc", key);
    add_field(out, "author", authors);
    add_field(out, "title", oa_format(out->arena, "{%s}", title));
    if (known) {
        add_field(out, words[venues[v].kind][1], venues[v].place);
        add_field(out, "volume", venues[v].volume);
        add_field(out, "number", venues[v].number);
        add_field(out, "pages", venues[v].pages);
    }
    add_field(out, "year", year);
    oa_text_add(out, "\n}\n");
}

void oa_cite(oa_bibliography *bibliography, const char *source, oa_strings *cited)
{
    oa_arena *arena = bibliography->out->arena;
    const oa_strings works = oa_split(arena, source ? source : "", ";");
    for (size_t i = 0; i < works.count; i++) {
        const oa_strings parts = oa_split(arena, works.items[i], "\"");
        if (parts.count != 3 || parts.items[0][1] != '.' ||
            strspn(parts.items[2], ", 0123456789") < strlen(", 2000"))
            continue;
        const char *authors = authors_of(arena, parts.items[0]), *title = parts.items[1];
        const char *year = oa_format(arena, "%.4s", parts.items[2] + strlen(", "));
        const size_t before = bibliography->keys.count, first_word = strcspn(title, " ");
        oa_text key = oa_text_new(arena);
        add_word(&key, authors);
        oa_text_add(&key, "%s", year);
        add_word(&key,
                 first_word <= strlen("The") && title[first_word] ? title + first_word + 1 : title);
        oa_strings_add_once(arena, &bibliography->keys, key.chars);
        oa_strings_add_once(arena, cited, key.chars);
        if (bibliography->keys.count > before)
            add_entry(bibliography->out, key.chars, authors, title, year);
    }
}
