PROGRAM P
  VAR_OUTPUT
    {attribute 'TcRetain'}
    kept : INT;
    plain : INT;
  END_VAR
  kept := MIN(kept + 1, 5);
  plain := MIN(plain + 1, 5);
END_PROGRAM
