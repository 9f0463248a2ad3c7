SELECT name FROM users
WHERE email = NULL; --~ ERROR never true
