(* Bits that a shift pushes out matter only where the result is widened or compared. *)
PROGRAM P
  VAR
    bit : BOOL; low, high : BYTE; history, joined, safe : WORD; mask, flags : DINT; half : BYTE; wide : WORD; zero, five : BOOL; count : INT;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    history := SHL(history, 1) OR BOOL_TO_WORD(bit);
    joined := SHL(high, 8) OR low;
    safe := SHL(BYTE_TO_WORD(high), 8) OR low;
    flags := flags AND NOT mask;
    half := SHR(low + high, 1);
    zero := SHL(low, 1) = 0;
    five := SHL(low, 1) = 5;
    wide := SHL(1, 12);
  END_ACTION
END_PROGRAM
