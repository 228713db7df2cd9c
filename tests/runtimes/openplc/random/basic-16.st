(* A random chart, seed 1501 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
    Out7 : BOOL;
    Out8 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT;
    num2 : INT := 9;
    num3 : INT := 22115;
  END_VAR

  INITIAL_STEP St0:
    Act7(P);
    Act10(N);
  END_STEP

  STEP St1:
    Out3(S);
    Act7(R);
  END_STEP

  STEP St2:
    Out3(S);
    Out2(P);
    Act3(P);
    Out8(P);
    Act8(N);
  END_STEP

  STEP St3:
    Out2(R);
    Act3(N);
    Act11(S);
    Out7(P);
  END_STEP

  STEP St4:
    Act3(N);
    Act4(P);
    Out5(N);
    Out7(R);
  END_STEP

  STEP St5:
    Out5(N);
  END_STEP

  STEP St6:
    Out5(N);
  END_STEP

  STEP St7:
    Act1(N);
    Act8(N);
    Act11(R);
  END_STEP

  STEP St8:
    Act1(N);
    Act6(P);
    Act10(N);
    Out6(S);
  END_STEP

  STEP St9:
    Out3(R);
    Out4(N);
    Out6(R);
  END_STEP

  STEP St10:
    Act9(P);
    Act2(S);
  END_STEP

  STEP St11:
    Act2(S);
    Act9(N);
  END_STEP

  STEP St12:
    Out8(P);
    Act2(P);
    Out1(N);
    Out8(R);
    Act9(N);
  END_STEP

  STEP St13:
    Act2(R);
  END_STEP

  STEP St14:
  END_STEP

  STEP St15:
  END_STEP

  STEP St16:
    Act1(N);
  END_STEP

  STEP St17:
  END_STEP

  STEP St18:
    Act7(N);
    Act5(N);
  END_STEP

  TRANSITION FROM St1 TO St2
    := inA AND St1.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := inA;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := num1 > 4 OR St4.T >= T#250ms;
  END_TRANSITION

  TRANSITION FROM St5 TO St6
    := inA;
  END_TRANSITION

  TRANSITION FROM St0 TO (St1, St4)
    := TRUE;
  END_TRANSITION

  TRANSITION FROM (St3, St6) TO St7
    := inD AND inC;
  END_TRANSITION

  TRANSITION FROM St8 TO St9
    := flag2 OR St8.T >= T#600ms;
  END_TRANSITION

  TRANSITION FROM St9 TO St10
    := inA AND inD;
  END_TRANSITION

  TRANSITION FROM St9 TO St9
    := inA AND NOT inD;
  END_TRANSITION

  TRANSITION FROM St10 TO St11
    := inD AND inB;
  END_TRANSITION

  TRANSITION FROM St10 TO St8
    := inD AND NOT inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St11 TO St12
    := inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St11 TO St8
    := inC AND inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St12 TO St13
    := flag1 OR St12.T >= T#120ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St12 TO St12
    := inA AND St12.T >= T#30ms;
  END_TRANSITION

  TRANSITION FROM St14 TO St15
    := NOT inC AND NOT inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St7 TO St8
    := NOT inD AND St7.T > T#120ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St13 TO St16
    := num3 > 4 OR St13.T >= T#150ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St7 TO St14
    := St7.T > T#300ms;
  END_TRANSITION

  TRANSITION FROM St15 TO St16
    := inD AND NOT flag2 OR NOT inC AND inB;
  END_TRANSITION

  TRANSITION FROM St16 TO St17
    := inC AND St6.T > T#50ms OR NOT inD AND NOT inD;
  END_TRANSITION

  TRANSITION FROM St17 TO St18
    := inB AND NOT flag1 OR inC AND inD;
  END_TRANSITION

  TRANSITION FROM St18 TO St0
    := NOT inC;
  END_TRANSITION

  ACTION Act6:
    num3 := num3 - 2;
    IF St1.T < T#175ms THEN
      num1 := num3 + (-num1);
      num1 := num2 MOD 11;
    END_IF;
  END_ACTION

  ACTION Act11:
    IF inA THEN
      num3 := num3 - num2;
      num2 := (num2 / 8) / 7;
    ELSE
      num1 := num2 - (-5);
      num3 := num3 + (-10692);
    END_IF;
  END_ACTION

  ACTION Act9:
    flag1 := NOT (inC AND NOT inA);
    num1 := numIn - 2;
    flag2 := inA;
  END_ACTION

  ACTION Act1:
    num3 := num3 + 1;
  END_ACTION

  ACTION Act8:
    num1 := -numIn;
    num2 := numIn * 3;
    num1 := (numIn + num3) + 3;
  END_ACTION

  ACTION Act4:
    num2 := num1 + 4;
  END_ACTION

  ACTION Act7:
    IF NOT Out6 THEN
      flag1 := NOT (inB AND inB);
      num2 := numIn + num2;
    ELSE
      num2 := (numIn + 0) + 10;
      flag3 := NOT flag3;
    END_IF;
    IF inA THEN
      num1 := (numIn + 1) + 3;
      num2 := num2 / (num1 MOD 4 + 5);
    ELSIF inD THEN
      flag2 := NOT flag2;
    END_IF;
    flag3 := NOT flag3;
  END_ACTION

  ACTION Act10:
    num1 := num1 + (-5);
    num3 := -num1;
  END_ACTION

  ACTION Act5:
    flag1 := NOT flag1;
    IF NOT (St18.T >= T#1s200ms AND (num1 MOD (numIn MOD 4 + 5)) > 4) THEN
      flag2 := inA;
    ELSE
      flag2 := inC AND NOT inA;
      num1 := numIn + num1;
    END_IF;
    flag1 := NOT flag1;
  END_ACTION

  ACTION Act3:
    num1 := (num1 + num2) - (numIn - (-4));
    IF inA THEN
      num2 := (num3 + (-19924)) / (num1 MOD 4 + 5);
    ELSIF (inC) XOR (NOT inB) THEN
      num3 := num3 + 7;
      Out5 := inC;
    END_IF;
    IF Out2 AND NOT inC THEN
      num2 := num2 - 2;
      flag2 := NOT Out1 AND St16.T <= T#100ms;
    END_IF;
  END_ACTION

  ACTION Act2:
    num3 := num3 + num2;
    flag3 := NOT flag1 AND St13.T < T#750ms;
    IF NOT Out7 THEN
      num2 := num2 MOD 5;
      num2 := -num3;
    END_IF;
  END_ACTION
END_PROGRAM
