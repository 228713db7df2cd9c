model_sources += files('aliasing.c', 'premises.c', 'sharing.c', 'survey.c', 'timing.c', 'unfollowed.c')
