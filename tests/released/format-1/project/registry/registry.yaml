format: 1
title: Pottery
description: A sample registry.
language: en
repo_url: https://github.com/example/pottery
branch: main
prefixes:
  schema: https://schema.org/
