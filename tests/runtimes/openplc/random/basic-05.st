(* A random chart, seed 400 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL;
    flag3 : BOOL;
    num1 : INT;
    num2 : INT := 3;
    num3 : INT := 6;
  END_VAR

  INITIAL_STEP St0:
    Act5(R);
  END_STEP

  STEP St1:
    Out4(N);
    Out4(P);
    Out1(N);
  END_STEP

  STEP St2:
    Out2(N);
    Out2(R);
    Out2(S);
    Out3(N);
  END_STEP

  STEP St3:
    Act1(R);
    Act2(N);
    Out1(R);
    Out2(N);
    Act2(N);
    Act6(N);
  END_STEP

  STEP St4:
    Act4(N);
    Act1(P);
    Act3(P);
  END_STEP

  STEP St5:
    Act4(R);
    Act3(R);
    Act6(N);
    Act1(P);
  END_STEP

  STEP St6:
    Act5(N);
    Act6(N);
  END_STEP

  STEP St7:
    Act5(P);
  END_STEP

  TRANSITION Tr6 (PRIORITY := 2) FROM St1 TO St2
    := inB;
  END_TRANSITION

  TRANSITION Tr2 (PRIORITY := 1) FROM St3 TO St4
    := inE AND NOT Out2 OR inB AND inE;
  END_TRANSITION

  TRANSITION Tr0 (PRIORITY := 0) FROM St0 TO St1
    := inA;
  END_TRANSITION

  TRANSITION Tr4 (PRIORITY := 5) FROM St3 TO St5
    := NOT inD XOR inC;
  END_TRANSITION

  TRANSITION Tr9 FROM St6 TO St7
    := NOT inD AND NOT flag2 OR NOT inB AND inE;
  END_TRANSITION

  TRANSITION Tr1 (PRIORITY := 3) FROM St0 TO St0
    := inA AND NOT flag3;
  END_TRANSITION

  TRANSITION Tr3 (PRIORITY := 1) FROM St4 TO St6
    := TRUE;
  END_TRANSITION

  TRANSITION Tr5 FROM St5 TO St6
    := (numIn MOD 2) = num1 OR St5.T > T#300ms;
  END_TRANSITION

  TRANSITION Tr11 (PRIORITY := 2) FROM St0 TO St0
    := inA AND num1 = num2;
  END_TRANSITION

  TRANSITION Tr7 FROM St2 TO St7
    := NOT inE AND St2.T >= T#70ms;
  END_TRANSITION

  TRANSITION Tr10 FROM St7 TO St0
    := St7.T > T#300ms;
  END_TRANSITION

  TRANSITION Tr8 (PRIORITY := 1) FROM St1 TO St3
    := NOT inA AND NOT inE;
  END_TRANSITION

  ACTION Act1:
    IF Out3 THEN
      num2 := num1 - num1;
    END_IF;
    IF flag3 OR (num2 + num3) < numIn THEN
      flag2 := inD;
    ELSE
      num1 := -num3;
      num2 := num2 MOD 7;
    END_IF;
    flag1 := NOT inD;
  END_ACTION

  ACTION Act2:
    num2 := num2 + 1;
    flag3 := NOT flag3;
    IF (St3.T < T#30ms) XOR ((numIn MOD 4) > num2) THEN
      num3 := (num3 MOD (num1 MOD 4 + 5)) + 1;
      flag3 := (numIn <= 3) XOR (num1 <= num1);
    ELSE
      num3 := (num3 / 4) + (-3);
    END_IF;
  END_ACTION

  ACTION Act3:
    num2 := numIn MOD (num3 MOD 4 + 5);
  END_ACTION

  ACTION Act4:
    num2 := num2 - 2;
    num3 := num1 * 7;
    num1 := (num3 * 3) + (-num1);
  END_ACTION

  ACTION Act5:
    num3 := num1 * 3;
    num2 := num1 * 2;
  END_ACTION

  ACTION Act6:
    flag2 := inA;
    num1 := num2 + 5;
    flag3 := NOT (NOT inD AND St1.T < T#70ms);
  END_ACTION
END_PROGRAM
