import('i18n').gettext('sfcert')
