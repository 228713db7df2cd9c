coqgen_sources += files('anonymous.c', 'entries.c', 'kit.c', 'subject.c', 'summary.c')
coqgen_sources += import('gnome').compile_resources('archive-resources', 'archive.gresource.xml', c_name: 'sfc_archive')
