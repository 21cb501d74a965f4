# Makefile.am installs this folder as it stands. The Python module also goes where Python looks for
# it, and each client's one file to examples/clients, where scripts may look for it.
python_module = $(call files_in,clients/python/optarena)
old_clients = $(DESTDIR)$(pkgdatadir)/examples/clients

.PHONY: install-clients uninstall-clients
install-clients:
	$(MKDIR_P) "$(old_clients)"
	$(INSTALL_DATA) $(srcdir)/clients/python/optarena/protocol.py "$(old_clients)/optarena.py"
	$(INSTALL_DATA) $(srcdir)/clients/octave/optarena.m "$(old_clients)/optarena.m"
	test -z "$(PYTHON_SITE)" || for file in $(python_module); do \
		to="$(DESTDIR)$(PYTHON_SITE)/$${file#clients/python/}"; \
		$(MKDIR_P) "$${to%/*}" && $(INSTALL_DATA) "$(srcdir)/$$file" "$$to" || exit 1; \
	done

uninstall-clients:
	rm -f "$(old_clients)/optarena.py" "$(old_clients)/optarena.m"
	test -z "$(PYTHON_SITE)" || for file in $(python_module); do \
		rm -f "$(DESTDIR)$(PYTHON_SITE)/$${file#clients/python/}"; \
	done
