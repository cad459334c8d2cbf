module
public import DeBruijn.Certificates
public import DeBruijn.Results

/-! # The whole library, with the theorems that are generated from certificates -/
