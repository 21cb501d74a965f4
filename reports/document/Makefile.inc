tool_sources += reports/document/csv.c reports/document/markdown.c
tool_sources += reports/document/document.c reports/document/document.h reports/document/folder.c
tool_sources += reports/document/html.c reports/document/html.h reports/document/html_style.c
tool_sources += reports/document/latex.c reports/document/latex_text.c reports/document/latex_text.h
tool_sources += reports/document/latex_page.c reports/document/latex_page.h
tool_sources += reports/document/table.c reports/document/table.h
tool_sources += reports/document/report_files.c reports/document/report_files.h
tool_sources += reports/document/table_data.c reports/document/xlsx.c reports/document/xlsx.h
