module
prelude
public import DeBruijn.Conclusions.Lambda
