PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  again: LD stop
  JMPC again
END_PROGRAM
