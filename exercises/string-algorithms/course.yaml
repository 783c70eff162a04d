title: String algorithms
time-zone: UTC
