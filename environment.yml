# Binder builds from this file alone. A test keeps the list equal to pyproject.toml's.
name: tp-workbook
channels:
  - conda-forge
dependencies:
  # Binder recognises only this form of pin, not ">=".
  - python=3.12
  - pip
  - pip:
      - anywidget>=0.9.13
      - fluids>=1.0.26
      - ipykernel>=6.29,<7
      - ipywidgets>=8.1.2
      - jinja2>=3.1
      - jupyterlab>=4.2
      - jupytext>=1.16.4
      - markdown-it-py>=3.0
      - matplotlib>=3.8
      - mdit-py-plugins>=0.4
      - nbclient>=0.10
      - nbformat>=5.10
      - nbval>=0.11
      - numpy>=1.26
      - pillow>=10.1
      - pint>=0.24.4
      - psutil>=6.0
      - pytest>=8.2
      - scipy>=1.11.2
      - sympy>=1.13
      - tqdm>=4.66
      # Binder's base has Notebook, and each version of that needs its own version of JupyterLab.
      - notebook>=7.2
      # Its Download button works after the server has gone. Binder's own copy may be older.
      - jupyter-offlinenotebook>=0.3.1
      - -e .
