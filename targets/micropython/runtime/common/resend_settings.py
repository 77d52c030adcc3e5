# #if WITH_SETTINGS
for steps in self._settings:
    self._run_steps(steps)
# #endif
