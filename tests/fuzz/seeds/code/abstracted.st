r := 1.5E3 ** 2; x := REAL_TO_INT(r); s := 'it$'s'; ref := ADR(x); ref^ := 1; %QX0.1 := big > 2#101;
