project('sfcert', 'c', 'cpp',
  version: '0.1.0',
  meson_version: '>= 1.0',
  default_options: ['c_std=gnu11', 'cpp_std=c++17', 'warning_level=2', 'buildtype=debugoptimized'])

add_project_arguments(
  '-Wno-unused-parameter', '-Wno-missing-field-initializers', '-Wshadow', '-Wmissing-prototypes',
  '-D_GNU_SOURCE', '-DGETTEXT_PACKAGE="sfcert"', '-DG_LOG_DOMAIN="sfcert"',
  '-DSFC_VERSION="@0@"'.format(meson.project_version()),
  '-DSFC_COQ_LIBRARY="@0@"'.format(get_option('prefix') / get_option('libdir') / 'sfcert' / 'coq'),
  '-DSFC_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  language: 'c')

root_include = include_directories('.')
math_dep = meson.get_compiler('c').find_library('m')
gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')

subdir('model')
subdir('coq')
subdir('coqgen')
subdir('data')
subdir('widgets')
subdir('app')
subdir('tests')
