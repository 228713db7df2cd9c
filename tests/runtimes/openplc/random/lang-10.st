(* A random chart, seed 200900 *)
FUNCTION Clamp3 : INT
  VAR_INPUT val : INT; lo : INT; hi : INT; END_VAR
  Clamp3 := val;
  IF val < lo THEN Clamp3 := lo; RETURN; END_IF;
  IF val > hi THEN Clamp3 := hi; END_IF;
END_FUNCTION

FUNCTION Blend : INT
  VAR_INPUT p1 : INT; p2 : INT := 6; END_VAR
  VAR bias : INT := 1; END_VAR
  bias := bias + p2 MOD 3;
  Blend := (p1 * 3 + p2) / 4 + bias;
END_FUNCTION

FUNCTION IsOdd : BOOL
  VAR_INPUT val : INT; END_VAR
  IsOdd := val MOD 2 <> 0;
END_FUNCTION

FUNCTION Split : INT
  VAR_INPUT val : INT; END_VAR
  VAR_OUTPUT rest : INT; END_VAR
  Split := val / 10;
  rest := val MOD 10;
END_FUNCTION

PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
    inF : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT := 2;
    num2 : INT := -5;
    num3 : INT;
    span : TIME;
    tens : INT;
    units : INT;
    ctud_1_qu : BOOL;
    ctud_1_qd : BOOL;
    ctud_1_cv : INT;
    ctud_1 : CTUD;
  END_VAR

  INITIAL_STEP St0:
    Out3(N);
    Act3(R);
    Act4(L, T#200ms);
    Out1(P0);
  END_STEP

  STEP St1:
    Out2(N);
  END_STEP

  STEP St2:
    Act4(SL, T#1s);
    Act1(P0);
    Out3(N);
    Act4(R);
    Act2(P1);
    Out2(N);
    Out2(N);
  END_STEP

  STEP St3:
    Out3(N);
    Act3(P0);
    Act3(P0);
    Out2(R);
  END_STEP

  TRANSITION Tr0 FROM St0 TO St1
    := inE AND St0.T > T#120ms;
  END_TRANSITION

  TRANSITION Tr3 FROM St2 TO St3
    := inB AND num3 = 4 OR inC AND NOT inF;
  END_TRANSITION

  TRANSITION Tr5 FROM St1 TO St0
    := NOT inF AND inE;
  END_TRANSITION

  TRANSITION Tr4 FROM St3 TO St0
    := St2.X OR St3.T > T#500ms;
  END_TRANSITION

  TRANSITION Tr1 FROM St1 TO St3
    := NOT inE;
  END_TRANSITION

  TRANSITION Tr2 FROM St0 TO St2
    := NOT inD;
  END_TRANSITION

  ACTION Act4:
    flag2 := NOT (Blend(num1, num3) <= 1 AND NOT St1.X);
    ctud_1(CU := NOT inC, CD := inB, R := inF AND inA, LD := inB AND inF, PV := 2);
    ctud_1_qu := ctud_1.QU;
    ctud_1_qd := ctud_1.QD;
    ctud_1_cv := ctud_1.CV;
    flag3 := NOT St2.X OR ctud_1.QU;
  END_ACTION

  ACTION Act1:
    IF inC THEN
      Out2 := ctud_1.QD;
      span := St1.T;
    ELSE
      flag2 := NOT flag2;
    END_IF;
    IF (inB) XOR (ctud_1.QU) THEN
      tens := Split(val := num3 / (num2 MOD 4 + 5), rest => units);
      IF (NOT inE) XOR (NOT flag2) THEN
        tens := Split(val := Clamp3(numIn, -20, 69), rest => units);
        num1 := num1 + 3;
      END_IF;
    ELSIF NOT inF THEN
      ctud_1(CU := NOT flag3, CD := ctud_1.QU, R := inD AND inB, LD := inE AND inF AND inA, PV := numIn MOD 6);
      ctud_1_qu := ctud_1.QU;
      ctud_1_qd := ctud_1.QD;
      ctud_1_cv := ctud_1.CV;
      flag2 := NOT flag2;
    END_IF;
    num2 := num2 + 7;
  END_ACTION

  ACTION Act3:
    num3 := num2 MOD 8;
    flag1 := inD;
  END_ACTION

  ACTION Act2:
    IF NOT (flag1 AND St0.X) THEN
      flag2 := NOT flag2;
      tens := Split(val := -ctud_1.CV, rest => units);
    END_IF;
    Out2 := inF OR ctud_1.QU;
    num3 := ctud_1.CV - (-3);
    tens := Split(val := ctud_1.CV / (ctud_1.CV MOD 4 + 5), rest => units);
  END_ACTION
END_PROGRAM
