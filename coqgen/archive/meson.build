coqgen_sources += files('archive.c', 'summary.c', 'zip.c')
coqgen_sources += import('gnome').compile_resources('archive-resources', 'archive.gresource.xml', c_name: 'sfc_archive')
