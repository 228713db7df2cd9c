FUNCTION Stamp : DT
  VAR_IN_OUT count : INT; END_VAR
  count := count + 1;
END_FUNCTION

PROGRAM P
  VAR_OUTPUT calls : INT; END_VAR
  VAR day : DATE; END_VAR
  day := DT_TO_DATE(Stamp(calls));
END_PROGRAM
