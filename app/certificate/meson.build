certificate_dep = declare_dependency(
  link_with: static_library('certificate', 'report.c', 'export.c', dependencies: [coqgen_dep, report_dep]),
  dependencies: [coqgen_dep, report_dep])
